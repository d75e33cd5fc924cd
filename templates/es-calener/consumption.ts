import { fuel, type Fuel } from "../../functions/spain/arguments";
import {
  compare,
  form,
  given,
  heading,
  note,
  output,
  result,
  sheet,
  table,
  warning,
  type Cells,
} from "../language";

const KWH = { unit: "kWh", decimals: 0 };

export const MOST_USES = 1000;

const CHOICES = fuel.spec.choices ?? [];
export const FUELS = CHOICES.map(({ key }) => key as Fuel);

const unmet = (label: string, name: string): Cells => ({
  [`unmet${name}`]: output(label, { decimals: 0 }),
  [`unmet${name}Hours`]: output(label, { decimals: 0 }),
});

export const consumptionSheet = sheet("Consumos", "Consumos anuales de los sistemas", [
  heading("Carga que ningún sistema atiende"),
  note(
    "La cubre un sistema de sustitución. En viviendas, el del DB-HE de 2022: gas natural con 0,92 y electricidad con 2,60. En terciario, por criterio de Termo: gasóleo con 0,7, y electricidad con 1,7 en frío y 1 en ACS.",
  ),
  compare(
    ["kWh", "Horas"],
    [unmet("Calefacción", "Heating"), unmet("Refrigeración", "Cooling"), unmet("ACS", "HotWater")],
  ),
  heading("Energía final y coeficientes de paso"),
  table("byFuel", {
    fuel: given(
      "Energía",
      CHOICES.map(({ label }) => label),
      { width: 24 },
    ),
    heating: output("Calefacción", KWH),
    cooling: output("Refrigeración", KWH),
    hotWater: output("ACS", KWH),
    lighting: output("Iluminación", KWH),
    co2: result("Emisiones", "TERMO.ES.CO2_FACTOR([@fuel], [territory], [edition])", {
      decimals: 3,
    }),
    primary: result(
      "Primaria no renovable",
      "TERMO.ES.EP_FACTOR([@fuel], [territory], [edition])",
      { decimals: 3 },
    ),
  }),
  heading("Agua caliente sanitaria"),
  form({
    hotWaterDemand: output("Demanda bruta de ACS", KWH),
    solarShare: output("Contribución solar", { percent: true, decimals: 0 }),
  }),
  warning("enoughSolar", {
    holds: "OR([hotWaterDemand]=0, [solarShare]>=[leastSolar]-0.000000001)",
    message: "La contribución solar de ACS es menor que la mínima: debe justificarse.",
  }),
  heading("Cargas del edificio de referencia"),
  form({
    referenceHeatingLoad: output("Calefacción, todos los meses", KWH),
    referenceCoolingLoad: output("Refrigeración, todos los meses", KWH),
    referenceLighting: output("Iluminación con el VEEI límite", KWH),
  }),
  heading("Por equipo"),
  note(
    "Los sistemas atienden las cargas de todas las horas, también en los meses que la demanda descarta. Del ACS se ha deducido la parte solar.",
  ),
  table(
    "byUnit",
    {
      name: output("Equipo", { width: 24 }),
      service: output("Servicio", { width: 13 }),
      fuel: output("Energía", { width: 13 }),
      delivered: output("Entrega sensible", KWH),
      latent: output("Entrega latente", KWH),
      consumed: output("Consumo", KWH),
      efficiency: output("Rendimiento sensible", { decimals: 2, width: 12 }),
    },
    { rows: MOST_USES },
  ),
]);
