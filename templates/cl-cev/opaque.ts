import * as cev from "../../functions/chile/cev/arguments";
import { keyword } from "../../functions/formula";
import { heading, input, note, result, sheet, table, type InputCell, type Rule } from "../language";
import { amount, AREA, listed, lookUp, LOSS, name, named, psi, U, yesOrNo } from "./parts";

export const SURFACE = {
  type: named("Tipología", "Construction"),
  area: amount("Área neta", "Net area", "m²"),
  adiabatic: yesOrNo("Adiabático", "Adiabatic").optional(),
};
export const CAVITY = yesOrNo("Cámara de aire ventilada", "Ventilated cavity").optional();
export const FLOOR_KIND = keyword({
  label: { en: "Floor", es: "Piso" },
  options: { slab: { es: "contra terreno" }, floor: { es: "ventilado" } },
});

const type = input(SURFACE.type, { width: 24 });
export const azimuth = input(cev.azimuth, { decimals: 0 });
export const sector = result("Orientación", "TERMO.CL.CEV_ORIENTATION([@azimuth])", { width: 6 });

const exposed = result("Área expuesta", "IF([@adiabatic=yes], 0, [@area])", AREA);
const TYPE_U = lookUp("types", "u", "type");
const loss = result("U·A", "[@u]*[@exposed]", LOSS);

const KNOWN_TYPE = listed("types", "type", "tipología desconocida");
const has = (column: string): string =>
  `COUNTIFS([types.name], [@type], [types.${column}], ">=-2")>0`;
const HAS_U: Rule = { holds: has("u"), message: "tipología sin U" };

const JUNCTIONS = {
  first: ["P01", "psiFirst"],
  second: ["P02", "psiSecond"],
  third: ["P03", "psiThird"],
} as const;
type Junction = keyof typeof JUNCTIONS;

function lengthOf(junction: Junction): InputCell {
  const [code, column] = JUNCTIONS[junction];
  return input(amount(code, code, "m", { min: 0 }).optional(), {
    decimals: 1,
    rules: [{ holds: `OR([@${junction}]=0, ${has(column)})`, message: `tipología sin ψ ${code}` }],
  });
}

const lossOf = (junction: Junction): ReturnType<typeof result> =>
  result(
    JUNCTIONS[junction][0],
    `IF([@adiabatic=yes], 0, N([@${junction}])*N(${lookUp("types", JUNCTIONS[junction][1], "type")}))`,
    LOSS,
  );

export const walls = sheet("Muros", "Muros y puentes térmicos", [
  heading("Muros"),
  table(
    "walls",
    {
      name: { ...name, width: 12 },
      type,
      azimuth,
      area: SURFACE.area,
      adiabatic: SURFACE.adiabatic,
      first: lengthOf("first"),
      second: lengthOf("second"),
      third: lengthOf("third"),
      sector,
      exposed,
      u: result("Muro", TYPE_U, U),
      loss,
      firstLoss: lossOf("first"),
      secondLoss: lossOf("second"),
      thirdLoss: lossOf("third"),
    },
    { optional: true, rules: [KNOWN_TYPE, HAS_U] },
  ),
  note(
    "Azimut desde el norte, positivo hacia el este. Un muro contra otra vivienda es adiabático; contra un recinto no acondicionado, no.",
  ),
  heading("P04: losas en voladizo y balcones"),
  table(
    "balconies",
    {
      name: { ...name, width: 12 },
      mitigation: input(named("Aislación", "Mitigation").optional(), { width: 24 }),
      azimuth,
      length: amount("Largo", "Length", "m"),
      psi: psi("P04"),
      sector,
      loss: result("ψ·L", "[@psi]*[@length]", LOSS),
    },
    { optional: true },
  ),
]);

const ON_GROUND = "AND([@kind=slab], NOT([@adiabatic=yes]))";

export const roofsAndFloors = sheet("Techos y pisos", "Techos y pisos", [
  heading("Techos"),
  table(
    "roofs",
    { name, ...SURFACE, type, cavity: CAVITY, exposed, u: result("Techo", TYPE_U, U), loss },
    { optional: true, rules: [KNOWN_TYPE, HAS_U] },
  ),
  heading("Pisos"),
  table(
    "floors",
    {
      name,
      ...SURFACE,
      type,
      kind: FLOOR_KIND,
      ls: input(amount("Ls", "Ls", "W/K"), {
        when: ON_GROUND,
        note: "por NCh3117, con el perímetro interior no adiabático. Incluye los muros enterrados.",
      }),
      exposed,
      u: result("Piso", `IF(${ON_GROUND}, [@ls]/[@area], ${TYPE_U})`, U),
      loss,
    },
    {
      optional: true,
      rules: [KNOWN_TYPE, { ...HAS_U, holds: `OR(${ON_GROUND}, ${HAS_U.holds})` }],
    },
  ),
]);
