import * as cev from "../../functions/chile/cev/arguments";
import { heatingEfficiency, heatingPlant } from "../../functions/chile/cev/heating";
import { acsEfficiency, tankLoss, waterHeater } from "../../functions/chile/cev/hot-water";
import { HEATING_PLANTS, WATER_HEATERS } from "../../functions/chile/cev/tables/systems";
import type { Argument } from "../../functions/formula";
import {
  compare,
  form,
  heading,
  input,
  result,
  sheet,
  type Block,
  type Cells,
  type InputCell,
} from "../language";
import type { ResultCell } from "../language/cells";
import { amount, orElse, YEARLY, yesOrNo } from "./parts";

type Looks = Pick<ResultCell, "when" | "otherwise" | "unit" | "decimals">;

/** The official form's row: a default, the assessor's own value, and the one that counts. */
export function proposal(
  key: string,
  argument: Argument<number>,
  byDefault: string,
  looks: Looks = {},
): Cells {
  const { label } = argument.spec;
  return {
    [`${key}Default`]: result(label, byDefault, looks),
    [`${key}Proposed`]: input(argument.optional(), { when: looks.when, decimals: looks.decimals }),
    [key]: result(label, orElse(`${key}Proposed`, `[${key}Default]`), looks),
  };
}

export const proposals = (...rows: Cells[]): Block =>
  compare(["Por defecto", "Propuesto", "A usar"], rows);

export const yearlyEnergy = (es: string, en: string): Argument<number> =>
  amount(es, en, YEARLY.unit, { min: 0 });

const seasonal = (es: string, en: string): Argument<number> =>
  cev.efficiency.describedAs({ label: { en, es }, symbol: undefined });

/** A heat pump or a resistance that burnt fuel would lose the factor of 1.9 without a word. */
function fuelOf(key: string, plant: string, plants: object): InputCell {
  const electric = Object.keys(plants).filter((each) => /^hp_|electric/.test(each));
  return input(cev.fuel, {
    when: `NOT([${plant}=none])`,
    rules: [
      {
        holds: `[${plant}=${electric.join("|")}]=[${key}=electricity]`,
        message: "no es el del equipo",
      },
    ],
  });
}

const HEATED = { when: "NOT([heatingPlant=none])" };
const HAS_HEATER = { when: "NOT([waterHeater=none])" };
const HAS_TANK = { when: "AND(NOT([waterHeater=none]), [hasTank=yes])" };
const FINE = { decimals: 3 };

export const systems = sheet("Sistemas activos", "Sistemas activos", [
  heading("Calefacción"),
  form({
    heatingPlant: heatingPlant.default("none"),
    heatingFuel: fuelOf("heatingFuel", "heatingPlant", HEATING_PLANTS),
    distribution: input(heatingEfficiency.args.distribution, HEATED),
    control: input(heatingEfficiency.args.control, HEATED),
  }),
  proposals(
    proposal(
      "plantEfficiency",
      seasonal("Rendimiento estacional del equipo", "Seasonal efficiency"),
      'TERMO.CL.CEV_HEATING_EFFICIENCY([heatingPlant], "unit", "auto")',
      {
        ...{ ...HEATED, ...FINE, otherwise: HEATING_PLANTS.none.value },
      },
    ),
  ),
  form({
    heatingEfficiency: result(
      "Rendimiento del sistema",
      "TERMO.CL.CEV_HEATING_EFFICIENCY([plantEfficiency], [distribution], [control])",
      {
        ...{ ...HEATED, ...FINE, otherwise: HEATING_PLANTS.none.value },
      },
    ),
    heatingCarrier: result("Energético considerado", "[heatingFuel]", {
      ...HEATED,
      otherwise: "Gas licuado",
      width: 14,
    }),
  }),
  heading("Agua caliente sanitaria"),
  form({
    waterDemand: result("Demanda de ACS", "TERMO.CL.CEV_ACS_DEMAND([area], [zone])", YEARLY),
    waterHeater: waterHeater.default("none"),
    waterFuel: fuelOf("waterFuel", "waterHeater", WATER_HEATERS),
    pipes: input(acsEfficiency.args.pipes, HAS_HEATER),
    hasTank: input(yesOrNo("Tiene estanque", "Has a tank").default(false), HAS_HEATER),
    tankVolume: input(tankLoss.args.litres, { ...HAS_TANK, decimals: 0 }),
    tankInsulation: input(tankLoss.args.insulation, { ...HAS_TANK, decimals: 0 }),
    tankConductivity: input(tankLoss.args.conductivity, { ...HAS_TANK, ...FINE }),
    tankPlace: input(tankLoss.args.place, HAS_TANK),
  }),
  proposals(
    proposal(
      "heaterEfficiency",
      seasonal("Rendimiento de generación", "Heater efficiency"),
      'TERMO.CL.CEV_ACS_EFFICIENCY([waterHeater], "insulated")',
      {
        ...{ ...HAS_HEATER, ...FINE, otherwise: WATER_HEATERS.none.value },
      },
    ),
    proposal(
      "tankLoss",
      yearlyEnergy("Pérdida del estanque", "Tank loss"),
      "TERMO.CL.CEV_TANK_LOSS([tankVolume], [tankInsulation], [tankConductivity], [tankPlace], [zone])",
      {
        ...{ ...HAS_TANK, ...YEARLY, otherwise: 0 },
      },
    ),
  ),
  form({
    waterEfficiency: result(
      "Rendimiento del sistema",
      "TERMO.CL.CEV_ACS_EFFICIENCY([heaterEfficiency], [pipes], [waterDemand], [tankLoss])",
      {
        ...{ ...HAS_HEATER, ...FINE, otherwise: WATER_HEATERS.none.value },
      },
    ),
    waterCarrier: result("Energético considerado", "[waterFuel]", {
      ...HAS_HEATER,
      otherwise: "Gas licuado",
      width: 14,
    }),
  }),
  heading("Ventiladores"),
  proposals(
    proposal(
      "fanEnergy",
      yearlyEnergy("Consumo de los ventiladores", "Fan energy"),
      "TERMO.CL.CEV_FAN_ENERGY([fans], [area], [sensor], N([infiltration]), [leastVentilation])",
      YEARLY,
    ),
  ),
]);
