import { SECTORS } from "../../functions/chile/cev/opaque";
import { CLIMATES } from "../../functions/chile/cev/tables/climates";
import { compare, form, given, heading, note, result, sheet, table, type Cells } from "../language";
import type { ResultCell } from "../language/cells";
import { AREA, estimate, LOSS, PER_AREA, U, words, YEARLY } from "./parts";

const electric = (demand: string): string =>
  `TERMO.CL.CEV_PRIMARY_ENERGY(${demand}, 1, "electricity")`;
const ifElectric = (use: string): string =>
  `IF([${use}Carrier]=[heatingFuel#electricity], [${use}Primary], 0)`;
const APPLIANCES = `SWITCH([zone], ${Object.entries(CLIMATES)
  .map(([zone, { appliances }]) => `"${zone}", ${appliances}`)
  .join(", ")})`;

export const balance = sheet("Energía primaria", "Balance de energía primaria", [
  heading("Consumo de energía primaria"),
  form({
    heatingPrimary: result(
      "Calefacción",
      "TERMO.CL.CEV_PRIMARY_ENERGY([heating]*[area], [heatingEfficiency], [heatingCarrier], [solarHeating])",
      YEARLY,
    ),
    waterPrimary: result(
      "Agua caliente sanitaria",
      "TERMO.CL.CEV_PRIMARY_ENERGY([waterDemand], [waterEfficiency], [waterCarrier], [solarWater])",
      YEARLY,
    ),
    lightingPrimary: result("Iluminación", electric("[lighting]*[area]"), YEARLY),
    fanPrimary: result("Ventiladores", electric("[fanEnergy]"), YEARLY),
    grossPrimary: result(
      "Total antes de fotovoltaica",
      "[heatingPrimary] + [waterPrimary] + [lightingPrimary] + [fanPrimary]",
      YEARLY,
    ),
  }),
  note("El enfriamiento no se cuenta."),
  heading("Generación fotovoltaica, en energía primaria"),
  form({
    generatedPrimary: result("Generación fotovoltaica", electric("[generation]"), YEARLY),
    electricPrimary: result(
      "Consumos básicos eléctricos",
      `${ifElectric("heating")} + ${ifElectric("water")} + [lightingPrimary] + [fanPrimary]`,
      YEARLY,
    ),
    creditedPrimary: result(
      "Aporte a consumos básicos",
      "MIN([generatedPrimary], [electricPrimary])",
      YEARLY,
    ),
    surplusPrimary: result(
      "Diferencia, sin crédito",
      "[generatedPrimary] - [creditedPrimary]",
      YEARLY,
    ),
    appliancePrimary: result(
      "Electrodomésticos de la zona, para comparar",
      electric(APPLIANCES),
      YEARLY,
    ),
  }),
  heading("Resultado"),
  form({
    totalPrimary: result(
      { en: "Primary energy", es: "Consumo total de energía primaria" },
      "MAX(0, [grossPrimary] - [creditedPrimary])",
      { ...YEARLY, strong: true },
    ),
    referencePrimary: result(
      "Consumo de referencia",
      "TERMO.CL.CEV_REFERENCE_PRIMARY([referenceHeating]*[area], [waterDemand], [lighting]*[area])",
      YEARLY,
    ),
    coefficientC: result(
      { en: "Coefficient C", es: "Coeficiente energético C" },
      "TERMO.CL.CEV_COEFFICIENT_C([totalPrimary], [referencePrimary])",
      { strong: true },
    ),
    emissions: result(
      { en: "CO2", es: "Emisiones de CO2" },
      `(TERMO.CL.CEV_CO2([heatingPrimary], [heatingCarrier]) + TERMO.CL.CEV_CO2([waterPrimary], [waterCarrier])
        + TERMO.CL.CEV_CO2([lightingPrimary] + [fanPrimary], "electricity"))/[area]`,
      { unit: "kg/m² año", decimals: 1, strong: true },
    ),
  }),
  note(
    "Como en la PBTD v2.2, las emisiones se calculan sobre la energía primaria y sin descontar la fotovoltaica.",
  ),
]);

const KWH = { decimals: 1 };

const use = (key: string, label: string, primary: string): Cells => ({
  [`${key}Yearly`]: result(label, primary, KWH),
  [`${key}PerArea`]: result(label, `${primary}/[area]`, KWH),
  [`${key}Share`]: result(label, `${primary}/[grossPrimary]`, {
    when: "[grossPrimary]>0",
    percent: true,
    decimals: 0,
  }),
});

const equipment = (key: string, label: string, usual: number): Cells => ({
  [`${key}Projected`]: result(label, `[${key}Efficiency]`),
  [`${key}Usual`]: result(label, String(usual)),
});

const bySector = (column: string): string =>
  `SUMIF([${column.split(".")[0]}.sector], [@sector], [${column}])`;
const opaque = (own: string, ofOpenings: string): string =>
  `IF([@sector]="Horiz", SUM([roofs.${own}]), IF([@sector]="Pisos", SUM([floors.${own}]), ${bySector(`walls.${own}`)})) + ${openings(ofOpenings)}`;
const openings = (column: string): string =>
  `${bySector(`panes.${column}`)} + ${bySector(`doors.${column}`)}`;
const NARROW = { width: 7 };
const junction = (code: string, column: string): ResultCell => result(code, bySector(column), LOSS);

export const consumption = sheet("Informe 3", "Informe: consumo de energía y envolvente", [
  heading("Consumo de energía primaria"),
  compare(
    ["kWh/año", PER_AREA.unit, "%"],
    [
      use("useWater", "Agua caliente sanitaria", "[waterPrimary]"),
      use("useLighting", "Iluminación", "[lightingPrimary]"),
      use("useHeating", "Calefacción", "[heatingPrimary]"),
      use("useFans", "Ventiladores", "[fanPrimary]"),
      use("useGross", "Total antes de fotovoltaica", "[grossPrimary]"),
      use("useCredited", "ERNC: aporte fotovoltaico a consumos básicos", "[creditedPrimary]"),
      use("useTotal", "Consumo total", "[totalPrimary]"),
    ],
  ),
  form({
    reportGenerated: result("Generación fotovoltaica", "[generatedPrimary]", YEARLY),
    reportSurplus: result("Diferencia fotovoltaica", "[surplusPrimary]", YEARLY),
    reportSolar: result(
      "Aporte solar térmico, ya descontado",
      "[solarWater] + [solarHeating]",
      YEARLY,
    ),
    reportReferencePrimary: result("Consumo de referencia", "[referencePrimary]", YEARLY),
    reportCoefficient: result("Coeficiente energético C", "[coefficientC]", { strong: true }),
    reportEmissions: result("Emisiones de CO2", "[emissions]", { unit: "kg/m² año", decimals: 1 }),
  }),
  heading("Equipos"),
  form({
    reportPlant: words("Sistema de calefacción", "[heatingPlant]"),
    reportHeater: words("Sistema de ACS", "[waterHeater]"),
  }),
  compare(
    ["Rendimiento proyectado", "Referencia, a gas licuado"],
    [equipment("heating", "Calefacción", 0.45), equipment("water", "Agua caliente sanitaria", 0.7)],
  ),
  heading("Resumen de la envolvente"),
  table("envelope", {
    sector: given("Orientación", ["Horiz", ...SECTORS, "Pisos"], NARROW),
    opaqueArea: result("Opacos", opaque("exposed", "opaqueArea"), AREA),
    opaqueU: result("Opacos", `(${opaque("loss", "opaqueLoss")})/[@opaqueArea]`, {
      ...U,
      when: "[@opaqueArea]>0",
    }),
    glassArea: result("Traslúcidos", openings("glassArea"), AREA),
    glassU: result("Traslúcidos", `(${openings("glassLoss")})/[@glassArea]`, {
      ...U,
      when: "[@glassArea]>0",
    }),
    first: junction("P01", "walls.firstLoss"),
    second: junction("P02", "walls.secondLoss"),
    third: junction("P03", "walls.thirdLoss"),
    fourth: junction("P04", "balconies.loss"),
    fifth: junction("P05", "panes.edgeLoss"),
    loss: result(
      "U·A + ψ·L",
      "[@opaqueArea]*N([@opaqueU]) + [@glassArea]*N([@glassU]) + SUM([@first:fifth])",
      { ...LOSS, total: "envelopeLoss" },
    ),
  }),
  estimate,
]);
