import { fraction, quantity } from "../../functions/formula";
import { orientation } from "../../functions/spain/arguments";
import { device, elevation, radiation } from "../../functions/spain/ce3/diffuse-shade";
import { facadeHeight, obstacleLength, season } from "../../functions/spain/ce3/direct-shade";
import { glazedArea } from "../../functions/spain/ce3/leakage";
import { itemName, nameIn } from "../es-ce3x/shared";
import { form, heading, input, note, result, sheet, table, type Cell } from "../language";
import { manual } from "./demands";

const ANY = { when: "[windows]>0" };
const SECTORS = [1, 2, 3, 4];
/** In parentheses the cells pass as they are, blanks as 0, and the formula need not be an array. */
const SECTOR_CELLS = "([@height1:distance4])";
const REMOTE = "COUNT([@height1:distance4])>0";
const FOLLOWS = { follows: "windows" };
const SUN = { unit: "kWh/m²", decimals: 1 };

const size = (en: string, es: string, when: string): Cell =>
  input(quantity({ label: { en, es }, unit: "m", above: 0 }), { when });

const sectors = SECTORS.flatMap((n): [string, Cell][] => [
  [`height${n}`, input(obstacleLength.optional(), { label: `Sector ${n}: altura` })],
  [
    `distance${n}`,
    input(obstacleLength, { label: `Sector ${n}: distancia`, when: `N([@height${n}])>0` }),
  ],
]);

const view = (kind: string): string =>
  `TERMO.ES.CE3_SHADE_${kind}([@device], [@p1], [@p2], N([@obstacles.elevation]))`;

export const shade = sheet("Sombras", "Factor de sombra y área solar de las ventanas", [
  form({
    season: input(season, ANY),
    latitude: input(
      quantity({ label: { en: "Latitude", es: "Latitud" }, unit: "°", min: 27, max: 44 }),
      ANY,
    ),
    declination: input(
      quantity({
        label: { en: "Solar declination of the period", es: "Declinación solar del periodo" },
        unit: "°",
        min: -23.5,
        max: 23.5,
      }),
      ANY,
    ),
    southRadiation: input(
      quantity({
        label: { en: "Radiation on a south wall", es: "Radiación sobre fachada sur" },
        unit: SUN.unit,
        above: 0,
      }),
      ANY,
    ),
  }),
  heading("Ventanas y obstáculos de fachada"),
  table(
    "windows",
    {
      name: itemName,
      orientation,
      glazed: glazedArea,
      g: fraction({ label: { en: "Solar factor", es: "Factor solar" }, symbol: "g" }),
      device,
      height: size("Height", "Altura H", "[@device=setback|overhang]"),
      width: size("Width", "Anchura W", "[@device=setback|fin]"),
      depth: size("Depth", "Profundidad", "[@device=setback|fin|overhang]"),
      gap: input(obstacleLength, { label: "Separación D", when: "[@device=fin|overhang]" }),
    },
    { label: "Ventanas", optional: true },
  ),
  heading("Obstáculos remotos, en sectores de 45° y sentido horario"),
  table(
    "obstacles",
    {
      label: nameIn("windows"),
      ...Object.fromEntries(sectors),
      facade: input(facadeHeight, { when: REMOTE }),
      elevation: input(elevation, { when: REMOTE }),
    },
    { label: "Obstáculos remotos", ...FOLLOWS },
  ),
  heading("Radiación del periodo sobre la orientación, sin sombras"),
  table(
    "sunshine",
    {
      label: nameIn("windows"),
      direct: input(radiation.direct, SUN),
      diffuse: input(radiation.diffuse, SUN),
      reflected: input(radiation.reflected, SUN),
    },
    {
      label: "Radiación",
      ...FOLLOWS,
      rules: [{ holds: "SUM([@direct:reflected])>0", message: "todas son 0" }],
    },
  ),
  heading("Factores"),
  table(
    "shades",
    {
      label: nameIn("windows"),
      p1: result("P1", "IF([@device=none], 0, [@depth]/IF([@device=fin], [@width], [@height]))"),
      p2: result(
        "P2",
        "IF([@device=none], 0, IF([@device=setback], [@depth]/[@width], [@gap]/IF([@device=fin], [@width], [@height])))",
      ),
      near: result(
        "Directa, de fachada",
        "IF([@device=none], 1, TERMO.ES.CE3_SHADE_DIRECT([@device], [@orientation], [latitude] - [declination], [@p1], [@p2]))",
        { symbol: "fD1" },
      ),
      remote: result(
        "Directa, remotos",
        `IF(${REMOTE}, TERMO.ES.CE3_SHADE_REMOTE([@orientation], [season], [@facade], ${SECTOR_CELLS}), 1)`,
        { symbol: "fD2" },
      ),
      sky: result("Difusa", view("DIFFUSE"), { symbol: "fD3" }),
      ground: result("Reflejada", view("REFLECTED"), { symbol: "fD4" }),
      factor: result(
        "Factor de sombra",
        "TERMO.ES.CE3_SHADE_GLOBAL([@sunshine.direct], [@sunshine.diffuse], [@sunshine.reflected], [@near], [@remote], [@sky], [@ground])",
        { symbol: "Fs", strong: true },
      ),
      solarArea: result(
        "Área solar sur equivalente",
        "[@glazed]*[@g]*[@factor]*([@sunshine.direct] + [@sunshine.diffuse] + [@sunshine.reflected])/[southRadiation]",
        { unit: "m²", total: "solarArea" },
      ),
    },
    { follows: "obstacles" },
  ),
  note(
    `${manual("anexo I")}. En el retranqueo se toma P1 = R/H y P2 = R/W, al revés que el manual, como sugieren sus coeficientes; está sin confirmar. Los denominadores de fD3 y fD4 llevan el «/2» que allí falta.`,
  ),
]);
