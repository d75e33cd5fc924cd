import { formula, keyword, quantity, quote, refuse, sum, table, type Step } from "../../formula";
import { area, power } from "./arguments";
import { INI_C } from "./source";
import { ATRIUM, BY_ACTIVITY, BY_BUILDING, POWER_FACTORS } from "./tables/lighting";

export const lightingFunction = keyword({
  label: { en: "Building use or activity", pt: "Função ou atividade" },
  options: Object.fromEntries<{ pt: string }>([
    ...Object.entries({ ...BY_BUILDING, ...BY_ACTIVITY }).map(
      ([key, [pt]]) => [key, { pt }] as const,
    ),
    ["atrio", { pt: "Átrio" }],
  ]),
});

export const lightingMethod = keyword({
  label: { en: "Method", pt: "Método" },
  options: { building: { pt: "edifício completo" }, activity: { pt: "atividades" } },
});

export const atriumHeight = quantity({
  label: { en: "Height of an atrium", pt: "Altura do átrio" },
  symbol: "H",
  unit: "m",
  above: 0,
  max: 300,
});

function atriumDensity(rating: "A" | "D", height: number | undefined, step: Step): number {
  if (height === undefined)
    refuse({ en: "is needed for an atrium", pt: "é necessária para um átrio" }, "height");
  const [low, tall] = [ATRIUM.low[rating], ATRIUM.tall[rating]];
  return height > ATRIUM.tallAbove
    ? step(`DPI = ${ATRIUM.base} + ${tall}·H`, ATRIUM.base + tall * height, "W/m²")
    : step(`DPI = ${low}·H`, low * height, "W/m²");
}

export const lightingDensity = formula({
  id: "BR.INIC_DPI",
  summary: {
    en: "Limit of lighting power density for class A or D",
    pt: "Densidade de potência de iluminação limite para a classe A ou D",
  },
  source: INI_C.clause("B.III.4, Tables B.III.2 and B.III.3"),
  args: {
    key: lightingFunction,
    rating: keyword({ label: { en: "Class", pt: "Classe" }, options: ["A", "D"] }),
    method: lightingMethod.default("building"),
    height: atriumHeight.optional(),
  },
  unit: "W/m²",
  example: ["escritorio", "A"],
  compute({ key, rating, method, height }, step) {
    if (key === "atrio" && method === "activity") return atriumDensity(rating, height, step);
    const [rows, name] =
      method === "building" ? [BY_BUILDING, "B.III.2"] : [BY_ACTIVITY, "B.III.3"];
    const [, a, d] =
      rows[key] ??
      refuse(
        {
          en: `${quote(key)} is not in Table ${name}; it belongs to the other method`,
          pt: `${quote(key)} não consta da Tabela ${name}; pertence ao outro método`,
        },
        "key",
      );
    return step("DPI", rating === "A" ? a : d, "W/m²", { source: INI_C.clause(`Table ${name}`) });
  },
});

export const CONTROLS = {
  none: { pt: "sem controle", aliases: ["nenhum"] },
  daylight: { pt: "luz natural" },
  occupancy: { pt: "ocupação", aliases: ["key card", "cartão"] },
  timer: { pt: "temporizador" },
};

export const lightingPower = formula({
  id: "BR.INIC_LIGHT_POWER",
  summary: {
    en: "Lighting power of the real building, with its automatic controls",
    pt: "Potência de iluminação total da edificação real, com os controles automáticos",
  },
  notes: {
    en: "For a room with no design, give its limit for class D.",
    pt: "Para um ambiente sem projeto, informe o seu limite da classe D.",
  },
  source: INI_C.clause("B.III.3, Table B.III.1"),
  args: {
    circuits: table({
      label: { en: "Groups of luminaires", pt: "Grupos de luminárias" },
      columns: {
        power,
        control: keyword({
          label: { en: "Control", pt: "Controle" },
          options: { ...CONTROLS, undesigned: { pt: "sem projeto" } },
        }).default("none"),
      },
    }),
  },
  unit: "W",
  example: [
    [
      [900, "none"],
      [4000, "daylight"],
    ],
  ],
  compute({ circuits }, step) {
    const parts = circuits.map(({ power, control }, index) => {
      const factor = POWER_FACTORS[control];
      return step(`PI${index + 1} = P·FAP`, power * factor, "W", {
        where: { P: power, FAP: factor },
      });
    });
    return step("PIT", sum(parts), "W");
  },
});

const salesArea = (symbol: string, en: string, pt: string): typeof area =>
  area.describedAs({ symbol, label: { en, pt } });

export const displayAllowance = formula({
  id: "BR.INIC_PAP",
  summary: {
    en: "Most display lighting that a sales area may add to the limit of class A",
    pt: "Potência adicional permitida para iluminação de destaque em áreas de vendas",
  },
  source: INI_C.clause("B.III.4.2, equation B.III.8"),
  args: {
    general: salesArea("A1", "Other sales areas", "Demais áreas de vendas"),
    vehicles: salesArea(
      "A2",
      "Vehicles, sports goods, small electronics",
      "Veículos, artigos esportivos e eletrônicos pequenos",
    ).default(0),
    furniture: salesArea(
      "A3",
      "Furniture, clothes, cosmetics, art",
      "Mobílias, roupas, cosméticos e obras de arte",
    ).default(0),
    jewellery: salesArea("A4", "Jewellery and china", "Joias, bijuterias e porcelanas").default(0),
  },
  unit: "W",
  example: [100, 0, 200, 20],
  compute: ({ general, vehicles, furniture, jewellery }, step) =>
    step(
      "PAP = 1000 + 4.8·A1 + 4.8·A2 + 11.3·A3 + 20.2·A4",
      1000 + 4.8 * general + 4.8 * vehicles + 11.3 * furniture + 20.2 * jewellery,
      "W",
    ),
});
