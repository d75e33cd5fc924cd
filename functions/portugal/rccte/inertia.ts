import { atLeast, atMost, formatNumber, formula, keyword, refuse, rowNumber } from "../../formula";
import { sum, table, type Step, type ValuesOf } from "../../formula";
import { amount, area, floorArea, inertia as inertiaClass, R_UNIT } from "./arguments";
import { RCCTE } from "./source";
import { BY_INERTIA } from "./tables/gains";

const MASS = "kg/m²";
const source = RCCTE.clause("Annex VI, 3");

const position = keyword({
  label: { en: "Position", pt: "Posição" },
  options: {
    envelope: { pt: "envolvente" },
    ground: { pt: "solo" },
    internal: { pt: "interior" },
  },
});
const layers = {
  mass: amount("m", MASS, { en: "Whole mass", pt: "Massa total" }),
  innerMass: amount("mi", MASS, {
    en: "Mass inside the insulation",
    pt: "Massa do lado interior do isolante",
  }).optional(),
  finish: amount("R", R_UNIT, {
    en: "Resistance of the finish",
    pt: "Resistência do revestimento",
  }).default(0),
};
type Element = ValuesOf<typeof layers & { position: typeof position }>;

const notes = {
  en: 'envelope includes elements next to another dwelling or a closed room. Leave the inner mass blank if there is no insulation (λ < 0.065 and R > 0.5): as desktop Excel passes blanks as 0, give IF(range="","",range).',
  pt: 'A envolvente inclui os elementos junto a outra habitação ou a um local fechado. Deixe a massa interior vazia se não houver isolante (λ < 0,065 e R > 0,5): como o Excel de secretária passa os vazios como 0, use SE(intervalo="";"";intervalo).',
};

function checkLayers({ position, mass, innerMass = 0 }: Element): void {
  if (position === "ground" || innerMass <= mass) return;
  const [inner, whole] = [innerMass, mass].map(formatNumber);
  refuse(
    {
      en: `${inner} is more than the whole mass, ${whole}`,
      pt: `${inner} excede a massa total, ${whole}`,
    },
    "innerMass",
  );
}

function counted({ position, mass, innerMass }: Element): [rule: string, value: number] {
  if (position === "internal") return ["min(m, 300)", Math.min(mass, 300)];
  if (innerMass !== undefined) return ["min(mi, 150)", Math.min(innerMass, 150)];
  return position === "ground" ? ["150", 150] : ["min(m/2, 150)", Math.min(mass / 2, 150)];
}

function usefulMass(element: Element, symbol: string, step: Step): number {
  const { position, mass, innerMass, finish } = element;
  if (!atMost(finish, 0.5)) {
    return step(`${symbol} = 0`, 0, MASS, {
      source: { ...source, trust: "choice" },
      note: {
        en: "A finish above 0.5 is insulation",
        pt: "Um revestimento acima de 0,5 é isolante",
      },
    });
  }
  if (innerMass === 0 && position !== "internal") {
    step.warn({
      en: `${symbol} is taken as insulated on the inside. Desktop Excel passes a blank cell as 0`,
      pt: `${symbol} conta como isolado pelo interior. O Excel de secretária passa uma célula vazia como 0`,
    });
  }
  const [rule, value] = counted(element);
  const details = { where: { m: mass, mi: innerMass ?? 0 } };
  return atLeast(finish, 0.14)
    ? step(`${symbol} = ${rule}/2`, value / 2, MASS, details)
    : step(`${symbol} = ${rule}`, value, MASS, details);
}

export const mi = formula({
  id: "PT.RCCTE_MI",
  summary: { en: "Useful mass of one element", pt: "Massa superficial útil de um elemento" },
  ...{ notes, source },
  args: { position, ...layers },
  unit: MASS,
  example: ["envelope", 330, 130, 0],
  compute(element, step) {
    checkLayers(element);
    return usefulMass(element, "Mi", step);
  },
});

export const mass = formula({
  id: "PT.RCCTE_MASS",
  summary: {
    en: "Useful mass by floor area",
    pt: "Massa superficial útil por área de pavimento",
  },
  ...{ notes, source },
  args: {
    elements: table({
      label: { en: "Elements", pt: "Elementos de construção" },
      columns: { position, area, ...layers },
      check: checkLayers,
    }),
    floorArea,
  },
  unit: MASS,
  example: [
    [
      ["envelope", 70, 330, 130, 0],
      ["internal", 80, 140, "", 0],
    ],
    100,
  ],
  compute({ elements, floorArea }, step) {
    const terms = elements.map((row) => row.area * usefulMass(row, `M${rowNumber(row)}`, step));
    return step("I = MS/Ap", step("MS = ΣMi·Si", sum(terms), "kg") / floorArea, MASS);
  },
});

export const inertia = formula({
  id: "PT.RCCTE_INERTIA",
  summary: { en: "Class of thermal inertia, 1990", pt: "Classe de inércia térmica de 1990" },
  source: RCCTE.clause("Quadro VI.7"),
  args: {
    mass: amount("I", MASS, { en: "Useful mass by floor area", pt: "Massa superficial útil" }),
  },
  unit: "",
  example: [428],
  compute: ({ mass }, step) =>
    step<string>("inércia", !atLeast(mass, 150) ? "fraca" : atMost(mass, 400) ? "media" : "forte"),
});

export const inertiaFactor = formula({
  id: "PT.RCCTE_INERTIA_FACTOR",
  summary: { en: "Inertia factor for summer", pt: "Factor de inércia do edifício" },
  source: RCCTE.clause("Quadro V.5"),
  args: { inertia: inertiaClass },
  unit: "",
  example: ["forte"],
  compute: ({ inertia }, step) => step("I", BY_INERTIA[inertia].summer),
});
