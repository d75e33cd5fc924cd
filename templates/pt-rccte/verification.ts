import {
  compare,
  form,
  heading,
  note,
  question,
  result,
  sheet,
  signature,
  verdict,
} from "../language";
import type { Cells } from "../language";
import { call, K } from "./parts";

const highest = (column: string, ...tables: string[]): string =>
  `MAX(${tables.map((name) => `[${name}.${column}]`).join(", ")})`;

function requirement(
  name: string,
  label: string,
  value: string,
  limit: string,
  unit = K.unit,
): Cells {
  return {
    [`${name}Highest`]: result(label, value, { unit }),
    [`${name}Allowed`]: result(label, limit, { unit, note: unit ? "Quadro II.3" : "Quadro II.4" }),
    [`${name}Met`]: verdict(label, `[${name}Highest]<=[${name}Allowed]`),
  };
}

const maximumK = (boundary: string, position: string): string =>
  call("KMAX", `"${boundary}"`, `"${position}"`, "[zone]");
const NOT_NORTH = ["windows", "windowsMore"].flatMap((name) =>
  ["E", "SE", "S", "SW", "W"].map(
    (side) => `MAXIFS([${name}.factor], [${name}.orientation], "${side}")`,
  ),
);

const REQUIREMENTS = [
  ["outerVertical", "Paredes exteriores, K", highest("k", "walls"), maximumK("ext", "vertical")],
  [
    ...(["outerHorizontal", "Coberturas e pavimentos exteriores, K"] as const),
    ...([highest("k", "roofs", "floors"), maximumK("ext", "horizontal")] as const),
  ],
  [
    "innerVertical",
    "Paredes interiores, K",
    highest("k", "innerWalls"),
    maximumK("int", "vertical"),
  ],
  [
    ...(["innerHorizontal", "Coberturas e pavimentos interiores, K"] as const),
    ...([highest("k", "innerRoofs", "innerFloors"), maximumK("int", "horizontal")] as const),
  ],
  [
    ...(["solar", "Envidraçados verticais, excepto de NW a NE, S"] as const),
    ...([`MAX(${NOT_NORTH.join(", ")})`, call("SMAX", "[inertia]", "[zone]"), ""] as const),
  ],
] as const;

const declaration = (automatic: string, needs: string, sheets: string): ReturnType<typeof result> =>
  result(
    `Exigências de ${needs}`,
    `IF([${automatic}=yes], "Declara-se que são cumpridas, por verificação automática.", "Juntam-se as folhas ${sheets}.")`,
    { width: 54 },
  );

export const verification = sheet("Verificação", "Verificação do Regulamento e declaração", [
  form({ declaredProject: result("Edifício e zona independente", "[project]", { width: 54 }) }),
  heading("Requisitos mínimos de qualidade térmica (artigo 7.º)"),
  compare(
    ["Maior valor", "Máximo", "Verificação"],
    REQUIREMENTS.map(([name, label, value, limit, unit]) =>
      requirement(name, label, value, limit, unit),
    ),
  ),
  heading("Verificação automática (artigos 5.º e 6.º)"),
  form({
    autoWinter: question(
      "Inverno: K de referência, fc ≤ 1,3 e Aenv ≤ 0,15·Ap",
      call(
        ...["AUTO_WINTER", highest("k", "walls", "innerWalls")],
        highest("k", "roofs", "floors", "innerRoofs", "innerFloors"),
        ...[highest("k", "glazing", "innerGlazing"), highest("fc", "walls")],
        ...["[glazedArea]", "[floorArea]", "[zone]", "[nightUse]"],
      ),
    ),
    autoSummer: question(
      "Verão: também cobertura clara, inércia e S ≤ 0,15",
      call(
        ...["AUTO_SUMMER", "[autoWinter=yes]"],
        'IF(COUNTIF([roofExposure.colour], [roofExposure.colour#dark])>0, "dark", "light")',
        ...["[inertia]", highest("factor", "solarFactors")],
      ),
    ),
  }),
  note("Acima de 300 m² de área útil, as folhas de cálculo são sempre obrigatórias."),
  heading("Resultado"),
  form({
    winterVerdict: verdict(
      { en: "Winter (article 5)", pt: "Inverno (artigo 5.º)" },
      "OR([autoWinter=yes], [winterMet=yes])",
    ),
    summerVerdict: verdict(
      { en: "Summer (article 6)", pt: "Verão (artigo 6.º)" },
      "OR([autoSummer=yes], [summerMet=yes])",
    ),
    qualityVerdict: verdict(
      { en: "Minimum quality (article 7)", pt: "Qualidade mínima (artigo 7.º)" },
      `AND(${REQUIREMENTS.map(([name]) => `[${name}Met=yes]`).join(", ")})`,
    ),
    complies: verdict(
      { en: "Meets the regulation", pt: "Satisfaz o Regulamento" },
      "AND([winterVerdict=yes], [summerVerdict=yes], [qualityVerdict=yes])",
      { strong: true },
    ),
  }),
  heading("Para o licenciamento (artigo 8.º)"),
  form({
    winterDeclaration: declaration("autoWinter", "aquecimento", "FCIV.1, FCIV.1a a 1e e FCIV.2"),
    summerDeclaration: declaration("autoSummer", "arrefecimento", "FCV.1 e FCV.2"),
    declaredBy: result("Técnico responsável", "[author]", { width: 54 }),
  }),
  signature,
]);
