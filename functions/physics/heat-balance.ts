import { formula, fraction, keyword, list, quantity, sum } from "../formula";
import { airChanges, outsideTemperature, temperature, volume } from "./arguments";
import { ASHRAE_FUNDAMENTALS, ISO_13789, ISO_13790 } from "./source";

export const hVentilation = formula({
  id: "PHYS.H_VENTILATION",
  summary: {
    en: "Heat transfer by ventilation",
    es: "Transferencia de calor por ventilación",
    pt: "Transferência de calor por ventilação",
  },
  notes: {
    en: "Portugal's REH takes ρc as 0.34; other schemes take 0.33 or 1/3.",
    es: "El REH portugués toma ρc = 0,34; otros métodos toman 0,33 o 1/3.",
    pt: "O REH toma ρc = 0,34; outros métodos tomam 0,33 ou 1/3.",
  },
  source: ISO_13789.clause(""),
  args: {
    volume,
    airChanges,
    recovery: fraction({
      label: { en: "Heat recovery", es: "Recuperación de calor", pt: "Recuperação de calor" },
      symbol: "η",
    }).default(0),
    airCapacity: quantity({
      label: {
        en: "Heat capacity of air",
        es: "Capacidad térmica del aire",
        pt: "Capacidade térmica do ar",
      },
      symbol: "ρc",
      unit: "Wh/m³K",
      above: 0,
      max: 1,
    }).default(0.34),
  },
  unit: "W/K",
  example: [250, 0.6],
  compute: ({ volume, airChanges, recovery, airCapacity }, step) =>
    step("Hve = ρc·n·V·(1 − η)", airCapacity * airChanges * volume * (1 - recovery), "W/K"),
});

export const degreeDays = formula({
  id: "PHYS.DEGREE_DAYS",
  summary: {
    en: "Heating or cooling degree-days",
    es: "Grados-día de calefacción o refrigeración",
    pt: "Graus-dia de aquecimento ou arrefecimento",
  },
  notes: {
    en: "Daily means give less than hourly values. Desktop Excel passes a blank cell as 0, which counts as 0 °C: select only filled cells.",
    es: "Las medias diarias dan menos que los valores horarios. Excel de escritorio pasa una celda vacía como 0, que cuenta como 0 °C: seleccione solo celdas con datos.",
    pt: "As médias diárias dão menos do que os valores horários. O Excel para computador passa uma célula vazia como 0, que conta como 0 °C: selecione apenas células preenchidas.",
  },
  source: ASHRAE_FUNDAMENTALS.clause(""),
  args: {
    temperatures: list(outsideTemperature),
    base: temperature("θb", {
      en: "Base temperature",
      es: "Temperatura base",
      pt: "Temperatura de base",
    }),
    season: keyword({
      label: { en: "Season", es: "Régimen", pt: "Estação" },
      options: {
        heating: { es: "calefacción", pt: "aquecimento" },
        cooling: {
          es: "refrigeración",
          pt: "arrefecimento",
          aliases: ["enfriamiento", "resfriamento", "refrigeração"],
        },
      },
    }).default("heating"),
    hours: quantity({
      label: {
        en: "Time that each value stands for",
        es: "Tiempo que representa cada valor",
        pt: "Tempo que cada valor representa",
      },
      symbol: "Δt",
      unit: "h",
      above: 0,
    }).default(24),
  },
  unit: "K·day",
  example: [[[10], [15], [18], [-2]], 15],
  compute({ temperatures, base, season, hours }, step) {
    const [sign, gap] = season === "heating" ? [1, "θb − θe"] : [-1, "θe − θb"];
    step("N", temperatures.length, "", {
      note: { en: "Values counted", es: "Valores contados", pt: "Valores contados" },
    });
    const total = step(
      `S = Σmax(0, ${gap})`,
      sum(temperatures, (t) => Math.max(0, sign * (base - t))),
      "K",
    );
    return step("DD = S·Δt/24", (total * hours) / 24, "K·day");
  },
});

const UTILISATION = ISO_13790.clause("12.2.1");

export const gainUtilisation = formula({
  id: "PHYS.GAIN_UTILISATION",
  summary: {
    en: "Utilisation factor of heat gains",
    es: "Factor de utilización de las ganancias",
    pt: "Fator de utilização dos ganhos térmicos",
  },
  notes: {
    en: "The heating need is the losses less η times the gains.",
    es: "La demanda de calefacción son las pérdidas menos η por las ganancias.",
    pt: "As necessidades de aquecimento são as perdas menos η vezes os ganhos.",
  },
  source: UTILISATION,
  args: {
    ratio: quantity({
      label: {
        en: "Gains over losses",
        es: "Ganancias entre pérdidas",
        pt: "Ganhos a dividir pelas perdas",
      },
      symbol: "γ",
    }),
    a: quantity({
      label: { en: "Inertia parameter", es: "Parámetro de inercia", pt: "Parâmetro de inércia" },
      symbol: "a",
      above: 0,
    }),
  },
  unit: "",
  example: [0.6, 2.6],
  compute({ ratio, a }, step) {
    if (ratio < 0) return step("η = 1/γ", 1 / ratio);
    if (ratio === 0) return step("η", 1);
    if (Math.abs(ratio - 1) <= 1e-9) return step("η = a/(a + 1)", a / (a + 1));
    // In powers of γ or 1/γ, whichever is below 1, so that nothing overflows or cancels.
    const log = -Math.abs(Math.log(ratio));
    const factor = Math.expm1(a * log) / Math.expm1((a + 1) * log) / Math.max(1, ratio);
    return step("η = (1 − γ^a)/(1 − γ^(a + 1))", factor);
  },
});

export const utilisationA = formula({
  id: "PHYS.UTILISATION_A",
  summary: {
    en: "Inertia parameter a of the monthly method",
    es: "Parámetro de inercia a del método mensual",
    pt: "Parâmetro de inércia a do método mensal",
  },
  source: UTILISATION,
  args: {
    capacity: quantity({
      label: {
        en: "Internal heat capacity",
        es: "Capacidad térmica interior",
        pt: "Capacidade térmica interior",
      },
      symbol: "Cm",
      unit: "J/K",
      min: 0,
    }),
    transfer: quantity({
      label: {
        en: "Heat transfer coefficient",
        es: "Coeficiente de transferencia de calor",
        pt: "Coeficiente de transferência de calor",
      },
      symbol: "H",
      unit: "W/K",
      above: 0,
    }),
  },
  unit: "",
  example: [16500000, 150],
  compute: ({ capacity, transfer }, step) =>
    step("a = 1 + τ/15", 1 + step("τ = Cm/(3600·H)", capacity / (3600 * transfer), "h") / 15),
});
