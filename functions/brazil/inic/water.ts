import { flag, formula, keyword, quantity, sum, type Argument, type Text } from "../../formula";
import { area, listedUse } from "./arguments";
import { INI_C } from "./source";
import { HOTEL_OCCUPANCY, REFERENCE_USES } from "./tables/reference";
import {
  HABITS,
  HOT_WATER_LITRES,
  REFERENCE_FLOWS,
  SMALL_HOTEL_DENSITY,
  URINAL_MINUTES,
  WATER_DENSITIES,
} from "./tables/water";

export const hotWaterVolume = formula({
  id: "BR.INIC_DHW_VOLUME",
  summary: {
    en: "Daily hot water of a commercial building",
    pt: "Volume diário de água quente de uma edificação comercial",
  },
  source: INI_C.clause("B.IV.4, Table B.IV.1"),
  args: {
    kind: keyword({
      label: { en: "Kind of use", pt: "Tipo de uso" },
      options: Object.fromEntries(
        Object.entries(HOT_WATER_LITRES).map(([key, [, pt]]) => [
          key,
          { pt, aliases: [pt.replace(/ \(.*/, "")] },
        ]),
      ),
    }),
    units: quantity({
      label: {
        en: "Persons, beds, meals a day or showers",
        pt: "Pessoas, leitos, refeições por dia ou pontos de banho",
      },
      symbol: "n",
      min: 0,
    }),
  },
  unit: "m³/day",
  example: ["hotel_1_3", 40],
  compute({ kind, units }, step) {
    const litres = step("v", HOT_WATER_LITRES[kind as keyof typeof HOT_WATER_LITRES][0], "L/day");
    return step("V = v·n/1000", (litres * units) / 1000, "m³/day");
  },
});

export const waterOccupants = formula({
  id: "BR.INIC_OCCUPANTS",
  summary: {
    en: "Occupants of a building, for its water use",
    pt: "Ocupantes da edificação, para o consumo de água",
  },
  source: INI_C.clause("F.2, equation F.4, Table F.4"),
  args: {
    use: listedUse,
    area,
    smallHotel: flag({ label: { en: "Small hotel", pt: "Hotel pequeno" } }).default(false),
  },
  unit: "",
  example: ["office", 1200],
  compute({ use, area, smallHotel }, step) {
    const density = use === "hotel" && smallHotel ? SMALL_HOTEL_DENSITY : WATER_DENSITIES[use];
    return step("Oc = A/DOc", area / step("DOc", density, "m²/person"));
  },
});

const flow = (symbol: string, label: Text, unit = "L/min"): Argument<number> =>
  quantity({ label, symbol, unit, above: 0, max: 200 });

export const waterConsumption = formula({
  id: "BR.INIC_WATER",
  summary: {
    en: "Annual water use of a commercial building",
    pt: "Consumo anual de água de uma edificação comercial",
  },
  notes: {
    en: "An omitted flow is the reference's. For a flush valve give L/min × 0.08 (reference 8.16). Leave urinals out rather than blank: Excel passes a blank cell as FALSE.",
    pt: "Vazão omitida é a de referência. Para válvula de descarga informe L/min × 0,08 (referência 8,16). Omita os mictórios em vez de deixar vazio: o Excel lê célula vazia como FALSO.",
  },
  source: INI_C.clause("F.2 and F.3, Tables F.1 to F.3"),
  args: {
    use: listedUse,
    persons: quantity({ label: { en: "Occupants", pt: "Ocupantes" }, symbol: "Oc", above: 0 }),
    urinals: flag({ label: { en: "Has urinals", pt: "Há mictórios" } }).default(true),
    toilet: flow("QBS", { en: "WC", pt: "Bacia sanitária" }, "L/flush").default(
      REFERENCE_FLOWS.toilet,
    ),
    urinal: flow("QMIC", { en: "Urinal", pt: "Mictório" }).default(REFERENCE_FLOWS.urinal),
    basin: flow("QTL", { en: "Basin tap", pt: "Torneira de lavatório" }).default(
      REFERENCE_FLOWS.basin,
    ),
    shower: flow("QCH", { en: "Shower", pt: "Chuveiro" }).default(REFERENCE_FLOWS.shower),
    kitchen: flow("QTC", { en: "Kitchen tap", pt: "Torneira da cozinha" }).default(
      REFERENCE_FLOWS.kitchen,
    ),
  },
  unit: "L/yr",
  example: ["office", 100],
  compute({ use, persons, urinals, toilet, urinal, basin, shower, kitchen }, step) {
    const habits = HABITS[use];
    const [men, urinalUses] = urinals ? [habits.men, habits.urinal] : [habits.women, 0];
    const tap = (name: string, rate: number, factors: readonly number[]): number =>
      step(
        `c${name} = Q${name}·${factors.join("·")}`,
        factors.reduce((product, factor) => product * factor, rate),
        "L/day",
      );
    const daily = [
      step(`cBS = QBS·(${habits.women} + ${men})/2`, (toilet * (habits.women + men)) / 2, "L/day"),
      tap("MIC", urinal, [URINAL_MINUTES, urinalUses, 0.5]),
      tap("TL", basin, habits.basin),
      tap("CH", shower, habits.shower),
      tap("TC", kitchen, use === "hotel" ? [...habits.kitchen, HOTEL_OCCUPANCY] : habits.kitchen),
    ];
    const days = step("Nano", REFERENCE_USES[use].days, "days");
    return step("C = Nano·Oc·(cBS + cMIC + cTL + cCH + cTC)", days * persons * sum(daily), "L/yr");
  },
});
