import { atLeast, atMost, formula, quantity, type Step } from "../../formula";
import { gainUtilisation } from "../../physics/heat-balance";
import { amount, degreeDays, floorArea, inertia, PER_AREA, summerTemperature } from "./arguments";
import { DESPACHO_I, MANUAL_SCE, RODRIGUES } from "./source";
import { INERTIA_PARAMETERS } from "./tables/conventions";
import { heatRecoveryMisprint } from "./ventilation";

const coefficient = amount("H", "W/°C", {
  en: "Heat transfer coefficient",
  pt: "Coeficiente de transferência de calor",
});
const transmission = amount("Htr", "W/°C", {
  en: "Transmission coefficient",
  pt: "Coeficiente de transferência por transmissão",
});
const ventilation = amount("Hve", "W/°C", {
  en: "Ventilation coefficient",
  pt: "Coeficiente de transferência por ventilação",
});
const gains = amount("Qg", "kWh", { en: "Gross gains", pt: "Ganhos térmicos brutos" });

const winterLoss = (h: number, degreeDays: number): number => 0.024 * degreeDays * h;
const summerLoss = (h: number, outdoor: number): number => (h * (25 - outdoor) * 2928) / 1000;

export const qHeating = formula({
  id: "PT.REH_Q_HEATING",
  summary: {
    en: "Heat lost over the heating season, by transmission or ventilation",
    pt: "Transferência de calor no inverno, por transmissão ou ventilação",
  },
  notes: {
    en: "For heat recovery, give an Hve that includes bve.",
    pt: "Com recuperação de calor, indique um Hve que já inclua bve.",
  },
  source: DESPACHO_I.clause("eq. A.1, A.4, A.6"),
  args: { coefficient, degreeDays },
  unit: "kWh",
  example: [148.39, 1123.7],
  compute({ coefficient, degreeDays }, step) {
    const loss = winterLoss(coefficient, degreeDays);
    return step("Q = 0.024·GD·H", loss, "kWh", { misprint: heatRecoveryMisprint(loss) });
  },
});

export const qCooling = formula({
  id: "PT.REH_Q_COOLING",
  summary: {
    en: "Heat lost over the cooling season, by transmission or ventilation",
    pt: "Transferência de calor no verão, por transmissão ou ventilação",
  },
  notes: {
    en: "Negative where the summer is above 25 °C.",
    pt: "É negativa onde o verão excede 25 °C.",
  },
  source: DESPACHO_I.clause("eq. A.15, A.17"),
  args: { coefficient, outdoor: summerTemperature },
  unit: "kWh",
  example: [148.39, 21.39],
  compute: ({ coefficient, outdoor }, step) =>
    step("Q = H·(25 − θext,v)·2928/1000", summerLoss(coefficient, outdoor), "kWh"),
});

export const inertiaClass = formula({
  id: "PT.REH_INERTIA",
  summary: { en: "Class of thermal inertia", pt: "Classe de inércia térmica interior" },
  source: MANUAL_SCE.clause("It"),
  args: {
    mass: amount("It", "kg/m²", {
      en: "Useful mass per floor area",
      pt: "Massa superficial útil por área de pavimento",
    }),
  },
  unit: "",
  example: [250],
  compute: ({ mass }, step) =>
    step("Inércia", !atLeast(mass, 150) ? "fraca" : atMost(mass, 400) ? "media" : "forte", "", {
      note: {
        en: "fraca below 150, media up to 400, forte above",
        pt: "fraca abaixo de 150, média até 400, forte acima",
      },
    }),
});

export const eta = formula({
  id: "PT.REH_ETA",
  summary: { en: "Utilisation factor of the gains", pt: "Fator de utilização dos ganhos térmicos" },
  source: RODRIGUES.clause("eq. B.10-B.13"),
  args: {
    ratio: quantity({
      label: { en: "Gains over losses", pt: "Razão entre ganhos e perdas" },
      symbol: "γ",
    }),
    inertia,
  },
  unit: "",
  example: [0.6, "media"],
  compute: ({ ratio, inertia }, step) =>
    gainUtilisation({ ratio, a: step<number>("a", INERTIA_PARAMETERS[inertia]) }),
});

function utilisation(
  gains: number,
  losses: number,
  inertia: keyof typeof INERTIA_PARAMETERS,
  step: Step,
): number {
  if (losses === 0) {
    return step("η", 0, "", {
      note: { en: "With no losses, no gain is of use", pt: "Sem perdas, nenhum ganho é útil" },
    });
  }
  return step("η", eta({ ratio: step("γ = Qg/(Qtr + Qve)", gains / losses), inertia }));
}

export const nic = formula({
  id: "PT.REH_NIC",
  summary: {
    en: "Yearly heating need",
    pt: "Necessidades nominais anuais de energia útil para aquecimento",
  },
  source: DESPACHO_I.clause("eq. 3.4"),
  args: { transmission, ventilation, degreeDays, gains, floorArea, inertia },
  unit: PER_AREA,
  example: [148.39, 27.78, 1123.7, 4657.8, 80.1, "media"],
  compute({ transmission, ventilation, degreeDays, gains, floorArea, inertia }, step) {
    const byAir = winterLoss(ventilation, degreeDays);
    const losses =
      step("Qtr = 0.024·GD·Htr", winterLoss(transmission, degreeDays), "kWh") +
      step("Qve = 0.024·GD·Hve", byAir, "kWh", { misprint: heatRecoveryMisprint(byAir) });
    const useful = step("Qgu = η·Qg", utilisation(gains, losses, inertia, step) * gains, "kWh");
    // Useful gains never exceed the losses, but for the last binary digit.
    return step("Nic = (Qtr + Qve − Qgu)/Ap", Math.max(0, losses - useful) / floorArea, PER_AREA);
  },
});

export const nvc = formula({
  id: "PT.REH_NVC",
  summary: {
    en: "Yearly cooling need",
    pt: "Necessidades nominais anuais de energia útil para arrefecimento",
  },
  notes: {
    en: "Give the summer's Htr, Hve and gains.",
    pt: "Indique Htr, Hve e os ganhos do verão.",
  },
  source: DESPACHO_I.clause("eq. 3.6"),
  args: { transmission, ventilation, outdoor: summerTemperature, gains, floorArea, inertia },
  unit: PER_AREA,
  example: [148.39, 41.67, 21.39, 3079.8, 80.1, "media"],
  compute({ transmission, ventilation, outdoor, gains, floorArea, inertia }, step) {
    const losses =
      step("Qtr = Htr·(25 − θext,v)·2928/1000", summerLoss(transmission, outdoor), "kWh") +
      step("Qve = Hve·(25 − θext,v)·2928/1000", summerLoss(ventilation, outdoor), "kWh");
    const factor = utilisation(gains, losses, inertia, step);
    return step("Nvc = (1 − η)·Qg/Ap", ((1 - factor) * gains) / floorArea, PER_AREA);
  },
});
