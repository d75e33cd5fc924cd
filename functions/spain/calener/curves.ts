import {
  clamp,
  formula,
  keyword,
  quantity,
  refuse,
  text,
  type Argument,
  type Step,
} from "../../formula";
import { needed } from "../arguments";
import { CALENER_MANUAL, HULC } from "../sources";
import {
  curveRow,
  polynomialOf,
  readPolynomial,
  readTable,
  type Equipment,
  type Term,
} from "./curve-text";
import { DEFAULT_CURVES } from "./tables/curves";

export const BOILERS = {
  conventional: { es: "caldera convencional" },
  condensing: { es: "caldera de condensación" },
  biomass: { es: "caldera de biomasa" },
  electric: { es: "caldera eléctrica" },
  dhw_conventional: { es: "calentador de ACS" },
  dhw_electric: { es: "termo eléctrico" },
};
export const HEAT_PUMPS = {
  dx_hp: { es: "bomba de calor aire-aire" },
  multisplit: { es: "unidad exterior" },
  air_water: { es: "bomba de calor aire-agua" },
};
export const EQUIPMENT = {
  ...BOILERS,
  ...HEAT_PUMPS,
  dx_cool: { es: "aire-aire solo frío" },
  heater: { es: "calefactor eléctrico" },
};

export const curveName = keyword({
  label: { en: "Curve", es: "Curva" },
  options: [...new Set(Object.values(DEFAULT_CURVES).flatMap((curves) => Object.keys(curves)))],
});

const variable = (n: number): Argument<number> =>
  quantity({ label: { en: `Variable ${n}`, es: `Variable ${n}` }, symbol: `x${n}` });
const variables = { x1: variable(1), x2: variable(2).optional(), x3: variable(3).optional() };

const neededVariable = (x: number | undefined, i: number): number =>
  needed(x, `x${i + 1}`, { en: "the curve depends on it", es: "la curva depende de ella" });

function spell(symbol: string, terms: readonly Term[]): string {
  const powers = (exponents: Term["exponents"]): string =>
    exponents.map((n, i) => (n === 0 ? "" : `·x${i + 1}${n === 1 ? "" : `^${n}`}`)).join("");
  const spelt = terms
    .filter(({ coefficient }) => coefficient !== 0)
    .map(({ coefficient, exponents }) => coefficient + powers(exponents));
  return `${symbol} = ${spelt.join(" + ").replaceAll("+ -", "− ") || 0}`;
}

function evaluate(
  symbol: string,
  terms: readonly Term[],
  xs: readonly number[],
  step: Step,
  source = CALENER_MANUAL.clause("3.4.2"),
): number {
  const where = Object.fromEntries(xs.map((x, i) => [`x${i + 1}`, x]));
  return step(spell(symbol, terms), polynomialOf(terms)(xs[0], xs[1], xs[2]), "", {
    where,
    source,
  });
}

/** A default curve as a step. One that a boiler lacks is 1. */
export function defaultFactor(
  equipment: Equipment,
  name: string,
  given: readonly (number | undefined)[],
  step: Step,
): number {
  const row = curveRow(equipment, name);
  if (!row) {
    if (equipment in BOILERS && name.startsWith("ren_")) return step(name, 1);
    const known = Object.keys(DEFAULT_CURVES[equipment]).join(", ");
    refuse(
      {
        en: `"${name}" is not a curve of ${equipment}; expected one of: ${known}`,
        es: `"${name}" no es una curva de ${equipment}; se espera una de: ${known}`,
      },
      "curve",
    );
  }
  const [ranges, coefficients, exponents] = row;
  const xs = ranges.map(([low, high], i) => {
    const x = neededVariable(given[i], i);
    if (x < low || x > high) {
      step.note({
        en: `${name} holds from ${low} to ${high}, so ${x} is taken at that end`,
        es: `${name} vale de ${low} a ${high}: ${x} se toma en ese extremo`,
      });
    }
    return clamp(x, low, high);
  });
  return evaluate(
    name,
    readPolynomial(coefficients, exponents),
    xs,
    step,
    HULC.clause("curvas por defecto"),
  );
}

export const defaultCurve = formula({
  id: "ES.CALENER_CURVE",
  summary: {
    en: "Default correction curve of CALENER's equipment",
    es: "Curva de corrección por defecto de un equipo de CALENER",
  },
  notes: {
    en: "FCP curves take the load fraction. The rest take the indoor (or supply) and then the outdoor temperature, as wet bulb outdoors when heating and indoors when cooling; capSenRef_T takes indoor wet bulb, indoor dry bulb and outdoor. Each is held within the curve's range. Desktop Excel passes a blank as 0 °C.",
    es: "Las curvas FCP toman la fracción de carga. Las demás, la temperatura interior (o de impulsión) y la exterior, húmeda fuera en calefacción y dentro en refrigeración; capSenRef_T toma la húmeda interior, la seca interior y la exterior. Cada una se limita al rango de la curva. Excel de escritorio pasa un vacío como 0 °C.",
  },
  source: CALENER_MANUAL.clause("3.4.2"),
  args: {
    equipment: keyword({ label: { en: "Equipment", es: "Equipo" }, options: EQUIPMENT }),
    curve: curveName,
    ...variables,
  },
  unit: "",
  example: ["dx_hp", "capCal_T", 20, -5],
  compute: ({ equipment, curve, x1, x2, x3 }, step) =>
    defaultFactor(equipment, curve, [x1, x2, x3], step),
});

export const polynomial = formula({
  id: "ES.CALENER_POLYNOMIAL",
  summary: { en: "A polynomial in CALENER's notation", es: "Polinomio en la notación de CALENER" },
  notes: {
    en: 'Terms are split by ";", and the exponents of a term by "/".',
    es: 'Los términos se separan con ";", y los exponentes de un término con "/".',
  },
  source: CALENER_MANUAL.clause("3.4.2"),
  args: {
    coefficients: text({ label: { en: "Coefficients", es: "Coeficientes" } }),
    exponents: text({ label: { en: "Exponents", es: "Exponentes" } }),
    ...variables,
  },
  unit: "",
  example: ["0.97;0.03", "0;1", 0.5],
  compute({ coefficients, exponents, x1, x2, x3 }, step) {
    const terms = readPolynomial(coefficients, exponents);
    const xs = terms[0].exponents.map((_, i) =>
      terms.some((term) => term.exponents[i] !== 0) ? neededVariable([x1, x2, x3][i], i) : 0,
    );
    return evaluate("f", terms, xs, step);
  },
});

export const nodes = (n: number): Argument<string> =>
  text({ label: { en: `Nodes of variable ${n}`, es: `Nodos de la variable ${n}` } });

export const performanceTable = formula({
  id: "ES.CALENER_TABLE",
  summary: {
    en: "A performance table in CALENER's notation",
    es: "Tabla de comportamiento en la notación de CALENER",
  },
  notes: {
    en: 'Values and nodes are split by ";", and the last variable runs fastest. Multilinear, and extrapolated beyond the nodes.',
    es: 'Los valores y los nodos se separan con ";", y la última variable es la que antes varía. Multilineal, y extrapolada fuera de los nodos.',
  },
  source: CALENER_MANUAL.clause("3.4.1"),
  args: {
    values: text({ label: { en: "Values", es: "Valores" } }),
    nodes1: nodes(1),
    x1: variables.x1,
    nodes2: nodes(2).optional(),
    x2: variables.x2,
    nodes3: nodes(3).optional(),
    x3: variables.x3,
    nodes4: nodes(4).optional(),
    x4: variable(4).optional(),
  },
  unit: "",
  example: ["1;2;3;5", "0;1", 0.5, "10;20", 15],
  compute({ values, nodes1, nodes2, nodes3, nodes4, x1, x2, x3, x4 }, step) {
    const [texts, given] = [
      [nodes1, nodes2, nodes3, nodes4],
      [x1, x2, x3, x4],
    ];
    const used = Math.max(...texts.map((each, i) => (each !== undefined || given[i] ? i + 1 : 0)));
    const axes = texts.slice(0, used).map((each, i) =>
      needed(each, `nodes${i + 1}`, {
        en: "each variable needs its nodes",
        es: "cada variable necesita sus nodos",
      }),
    );
    const xs = given.slice(0, used).map(neededVariable);
    return step("f", readTable(values, axes)(xs), "", {
      source: CALENER_MANUAL.clause("3.4.1", "choice"),
    });
  },
});
