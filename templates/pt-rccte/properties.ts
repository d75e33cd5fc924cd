import { keyword } from "../../functions/formula";
import { rccte } from "../../functions/portugal";
import { area, share } from "../../functions/portugal/rccte/arguments";
import { form, given, heading, input, note, result, sheet, table } from "../language";
import { AREA, asked, call, rowLabel, rowName } from "./parts";

const { protection, colour, glass } = rccte.solarFactor.args;
const { mass, innerMass, finish } = rccte.mi.args;
const GIVEN = "em branco, vem dos Quadros VI.8 e VI.9.";
const FROM_TABLES = 'OR([@givenGlass]="", [@givenFactor]="")';
const difference = (formula: string): ReturnType<typeof result> =>
  result("Diferença", formula, { symbol: "ΔTe", unit: "°C", decimals: 1 });

export const solarData = sheet("Dados solares", "Factores solares e diferenças de temperatura", [
  heading("Envidraçados da FCIV.1c (Anexo VI, 4)"),
  table(
    "solarFactors",
    {
      label: result("Tipo", "[@name]", { width: 22 }),
      glass: input(glass, { when: FROM_TABLES }),
      protection: input(protection, { when: '[@givenFactor]=""' }),
      colour: input(colour, { when: 'AND([@givenFactor]="", NOT([@protection=none]))' }),
      givenGlass: input(share("Sv", { en: "Other glass", pt: "Outro vidro" }).optional(), {
        note: `${GIVEN} Exige também o S.`,
        rules: [{ holds: '[@givenFactor]<>""', message: "indique também o S" }],
      }),
      givenFactor: input(share("S", { en: "Other factor", pt: "Outro factor" }).optional(), {
        note: GIVEN,
      }),
      glassFactor: result(
        "Vidro",
        `IF([@givenGlass]="", ${call("SOLAR_FACTOR", '"none"', '"light"', "[@glass]")}, [@givenGlass])`,
        { symbol: "Sv" },
      ),
      factor: result(
        "Vão",
        `IF([@givenFactor]="", ${call("SOLAR_FACTOR", "[@protection]", 'IF([@protection=none], "light", [@colour])', "[@glass]")}, [@givenFactor])`,
        { symbol: "S" },
      ),
    },
    { follows: "glazing" },
  ),
  heading("Paredes da FCIV.1a (Quadros V.1 e V.2)"),
  table(
    "wallExposure",
    {
      label: rowLabel,
      orientation: rccte.dtWall.args.orientation,
      mass: rccte.dtWall.args.mass,
      difference: difference(call("DT_WALL", "[@orientation]", "[@mass]", "[zone]", "[region]")),
    },
    { follows: "walls" },
  ),
  heading("Coberturas da FCIV.1a (Quadro V.3)"),
  table(
    "roofExposure",
    {
      label: rowLabel,
      type: rccte.dtRoof.args.type,
      colour: rccte.dtRoof.args.colour,
      difference: difference(
        call("DT_ROOF", "[@type]", "[@colour]", 'IF([correctRoofs=yes], [zone], "")', "[region]"),
      ),
    },
    { follows: "roofs" },
  ),
  form({
    correctRoofs: asked("Corrigir também as coberturas", "Correct roofs too").default(false),
  }),
  note("O Quadro V.2 vem só para paredes, embora o ΔTh de referência inclua a sua correcção."),
]);

const element = keyword({
  label: { en: "Element", pt: "Elemento de construção" },
  options: {
    ceiling: { pt: "Laje de tecto" },
    floor: { pt: "Laje de pavimento" },
    outer_wall: { pt: "Paredes exteriores" },
    inner_wall: { pt: "Paredes interiores" },
    buried_wall: { pt: "Paredes enterradas" },
    buried_floor: { pt: "Pavimentos enterrados" },
  },
});
const ELEMENTS = element.spec.choices ?? [];
const ofElement = (column: string): string =>
  `SUMIF([masses.element], [@element], [masses.${column}])`;

export const inertia = sheet("Quadro VI.6", "Quadro VI.6: Massa superficial útil", [
  heading("Elementos (Anexo VI, 3)"),
  table("masses", {
    name: input(rowName.argument, { width: 22 }),
    element,
    position: input(rccte.mi.args.position, {
      note: "envolvente inclui o que confina com outra habitação ou um local fechado.",
    }),
    area: input(area, { symbol: "Si" }),
    mass,
    innerMass: input(innerMass, { note: "em branco, se não houver isolante." }),
    finish,
    useful: result(
      "Massa útil",
      call("MI", "[@position]", "[@mass]", "[@innerMass]", "[@finish]"),
      {
        ...{ symbol: "Mi", decimals: 0 },
      },
    ),
    product: result("Massa", "[@useful]*[@area]", { symbol: "Mi·Si", unit: "kg", decimals: 0 }),
  }),
  heading("Cálculo da massa superficial útil por metro quadrado da área de pavimento"),
  table("massSummary", {
    element: given(
      "Elemento de construção",
      ELEMENTS.map(({ label }) => label),
      { width: 22 },
    ),
    useful: result("Massa útil média", "[@product]/[@area]", {
      ...{ symbol: "Mi", unit: "kg/m²", decimals: 0, when: "[@area]>0" },
    }),
    area: result("Área", ofElement("area"), { ...AREA, symbol: "Si" }),
    product: result("Massa", ofElement("product"), {
      ...{ symbol: "Mi·Si", unit: "kg", decimals: 0, total: "totalMass" },
    }),
  }),
  form({
    usefulMass: result("Massa útil por área de pavimento", "[totalMass]/[floorArea]", {
      ...{ symbol: "I", unit: "kg/m²", decimals: 1 },
    }),
    inertia: result("Classe de inércia", call("INERTIA", "[usefulMass]"), {
      width: 8,
      strong: true,
    }),
  }),
]);
