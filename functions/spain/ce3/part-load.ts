import { formula, fraction, keyword, quantity, refuse, sum } from "../../formula";
import { needed } from "../arguments";
import { CE3_MANUAL } from "../sources";
import { CAPACITY, PART_LOAD, WET_BULB_CAPACITY, type PartLoadCurve } from "./tables/plant";

const source = CE3_MANUAL.clause("Anexo VII");

const polynomial = (terms: readonly number[], x: number): number =>
  sum(terms, (term, power) => term * x ** power);

const spell = (terms: readonly number[], x: string): string =>
  terms
    .map((term, power) => term + ["", `·${x}`, `·${x}^2`, `·${x}^3`][power])
    .join(" + ")
    .replaceAll("+ -", "− ");

export const plant = keyword({ label: { en: "System", es: "Sistema" }, options: PART_LOAD });

export const outdoor = quantity({
  label: { en: "Outdoor temperature", es: "Temperatura exterior" },
  ...{ symbol: "Te", unit: "°C", min: -50, max: 60 },
});

export const partLoad = formula({
  id: "ES.CE3_PART_LOAD",
  summary: {
    en: "Efficiency at part load over nominal efficiency",
    es: "Rendimiento a carga parcial entre el nominal",
  },
  source,
  args: {
    system: plant,
    load: fraction({
      label: { en: "Load fraction", es: "Factor de carga parcial" },
      symbol: "f",
      above: 0,
    }),
  },
  unit: "",
  example: ["dx_heating", 0.25],
  compute({ system, load }, step) {
    const { terms, ofInput }: PartLoadCurve = PART_LOAD[system];
    const value = polynomial(terms, load);
    if (ofInput) {
      return step("m = f/con", load / step(`con = ${spell(terms, "f")}`, value), "", {
        misprint: {
          printed: "m = 1/con",
          value: 1 / value,
          reason: {
            en: "con is a share of the rated input; the annex's own tables follow f/con",
            es: "con es una fracción del consumo nominal; las tablas del propio anexo siguen f/con",
          },
        },
      });
    }
    const reason = {
      en: "the annex's own table gives this",
      es: "así resulta de la tabla del propio anexo",
    };
    const misprints = {
      electric: { printed: "m = 0.93663 + 0.0637·f", value: 0.93663 + 0.0637 * load, reason },
      acs_standard: { printed: "m = 1", value: 1, reason },
    };
    const misprint =
      system === "electric" || system === "acs_standard" ? misprints[system] : undefined;
    return step(`m = ${spell(terms, "f")}`, value, "", { misprint });
  },
});

export const capacityFactor = formula({
  id: "ES.CE3_CAPACITY_FACTOR",
  summary: {
    en: "Capacity of a heat pump over its nominal capacity",
    es: "Capacidad de una bomba de calor entre la nominal",
  },
  notes: {
    en: "The outdoor temperature is the wet bulb for heating, and the dry bulb for cooling.",
    es: "La temperatura exterior es la húmeda en calefacción, y la seca en refrigeración.",
  },
  source,
  args: {
    system: keyword({
      label: plant.spec.label,
      options: {
        dx_heating: PART_LOAD.dx_heating,
        dx_cooling: PART_LOAD.dx_cooling,
        air_water: PART_LOAD.air_water,
      },
    }),
    outdoor,
    wetBulb: quantity({
      label: { en: "Indoor wet bulb", es: "Temperatura húmeda interior" },
      ...{ symbol: "Th", unit: "°C", above: 0, max: 40 },
    }).optional(),
  },
  unit: "",
  example: ["dx_cooling", 40, 19],
  compute({ system, outdoor, wetBulb }, step) {
    let expression = spell(CAPACITY[system], "Te");
    let factor = polynomial(CAPACITY[system], outdoor);
    if (system === "dx_cooling") {
      const why = {
        en: "cooling capacity depends on it",
        es: "la capacidad de frío depende de ella",
      };
      const indoor = needed(wetBulb, "wetBulb", why);
      const [linear, square, crossed] = WET_BULB_CAPACITY;
      expression += ` + ${linear}·Th + ${square}·Th^2 − ${-crossed}·Th·Te`;
      factor += indoor * (linear + square * indoor + crossed * outdoor);
    }
    if (factor <= 0) {
      refuse(
        {
          en: `${outdoor} °C is beyond the curve, which gives no capacity there`,
          es: `${outdoor} °C queda fuera de la curva, que no da capacidad a esa temperatura`,
        },
        "outdoor",
      );
    }
    return step(`cap = ${expression}`, factor);
  },
});
