import { count, formula, keyword, quantity, refuse, round } from "../../formula";
import { needed } from "../arguments";
import { CE3X_MANUAL } from "../sources";
import { period } from "./period";
import { DETAILS, LIBRARY_PSI, SHUTTER_PSI, type Details } from "./tables/bridge-library";
import { DEFAULT_PSI, ESTIMATED_PSI } from "./tables/bridges";

const PSI = "W/mK";

const bridge = keyword({
  label: { en: "Thermal bridge", es: "Puente térmico" },
  options: DEFAULT_PSI,
});
export const facadeGroup = keyword({
  label: { en: "Façade", es: "Fachada" },
  options: ESTIMATED_PSI,
});
export const elementArea = quantity({
  label: { en: "Area of the element", es: "Superficie del elemento" },
  symbol: "S",
  unit: "m²",
  above: 0,
});
export const storeyHeight = quantity({
  label: { en: "Clear storey height", es: "Altura libre de planta" },
  symbol: "h",
  unit: "m",
  above: 0,
});
export const storeys = count({
  label: { en: "Habitable storeys", es: "Número de plantas habitables" },
  symbol: "n",
  min: 1,
});

const MERGED_CELL = {
  source: CE3X_MANUAL.clause("Parte II, Tabla 30", "transcribed"),
  note: {
    en: "The cell is merged with that of period B, as CE3X 2.3 confirms",
    es: "La celda está unida a la de la banda B, como confirma CE3X 2.3",
  },
};

export const defaultPsi = formula({
  id: "ES.CE3X_DEFAULT_PSI",
  summary: { en: "Default Ψ of a thermal bridge", es: "Ψ por defecto de un puente térmico" },
  notes: {
    en: "The shutter box is net of the lintel. A monoblock shutter adds nothing.",
    es: "La caja de persiana ya descuenta el dintel. Una persiana monobloque no añade nada.",
  },
  source: CE3X_MANUAL.clause("Parte II, Tabla 30"),
  args: { bridge, period },
  unit: PSI,
  example: ["floor_slab", "B"],
  compute({ bridge, period }, step) {
    const row = DEFAULT_PSI[bridge];
    return step("Ψ", row[period], PSI, period === "A" && row.A === row.B ? MERGED_CELL : {});
  },
});

export const estimatedPsi = formula({
  id: "ES.CE3X_ESTIMATED_PSI",
  summary: {
    en: "Estimated Ψ of a thermal bridge, by façade",
    es: "Ψ estimado de un puente térmico, según la fachada",
  },
  source: CE3X_MANUAL.clause("Parte II, Tabla 31", "transcribed"),
  args: { bridge, period, facade: facadeGroup },
  unit: PSI,
  example: ["window", "A", "stone"],
  compute({ bridge, period, facade }, step) {
    const psi = ESTIMATED_PSI[facade][period]?.[Object.keys(DEFAULT_PSI).indexOf(bridge)];
    if (typeof psi === "number") return step("Ψ", psi, PSI);
    refuse(
      {
        en: `"${bridge}" has no value for this façade in period ${period}; use a default or known Ψ`,
        es: `"${bridge}" no tiene valor para esta fachada en la banda ${period}; use un Ψ por defecto o conocido`,
      },
      "bridge",
    );
  },
});

const DRAWING_ONLY = {
  en: "Only its drawing tells this detail from its namesakes: check it in the manual",
  es: "Solo el dibujo distingue este detalle de sus homónimos: compruébelo en el manual",
};

export const libraryPsi = formula({
  id: "ES.CE3X_LIBRARY_PSI",
  summary: {
    en: "Ψ of a detail in CE3X's library of thermal bridges",
    es: "Ψ de un detalle de la librería de puentes térmicos de CE3X",
  },
  notes: {
    en: "Leave out the detail to be told those of a family. A shutter box needs no façade. Numbered details differ only in their drawing.",
    es: "Omita el detalle para conocer los de una familia. La caja de persiana no necesita fachada. Los detalles numerados solo difieren en el dibujo.",
  },
  source: CE3X_MANUAL.clause("Apéndice I"),
  args: {
    family: keyword({
      label: { en: "Family", es: "Familia" },
      options: {
        pillar: DEFAULT_PSI.pillar,
        corner: DEFAULT_PSI.corner,
        jamb: { es: "Jamba" },
        lintel: { es: "Dintel" },
        sill: { es: "Alféizar" },
        shutter: DEFAULT_PSI.shutter,
        floor_slab: DEFAULT_PSI.floor_slab,
        cantilever: { es: "Voladizo" },
        roof: DEFAULT_PSI.roof,
        facade_corner: { es: "Esquina" },
        floor_air: DEFAULT_PSI.floor_air,
        partition: { es: "Partición interior" },
      },
    }),
    facade: keyword({
      label: { en: "Façade", es: "Fachada" },
      options: {
        cavity: { es: "Doble hoja" },
        ventilated_cavity: { es: "Doble hoja con cámara ventilada" },
        outer_insulation: { es: "Aislamiento exterior" },
        inner_insulation: { es: "Aislamiento interior" },
        uninsulated: { es: "Sin aislamiento", aliases: ["none"] },
      },
    }).optional(),
    detail: keyword({ label: { en: "Detail", es: "Detalle" }, options: DETAILS }).optional(),
  },
  unit: PSI,
  example: ["pillar", "cavity", "flush_lined"],
  compute({ family, facade, detail }, step) {
    const details: Details =
      family === "shutter"
        ? SHUTTER_PSI
        : LIBRARY_PSI[family][
            needed(facade, "facade", {
              en: "Ψ depends on the façade",
              es: "Ψ depende de la fachada",
            })
          ];
    const keys = Object.keys(details) as (keyof Details)[];
    const expected = {
      en: `expected one of: ${keys.join(", ")}`,
      es: `se espera uno de: ${keys.map((key) => DETAILS[key].es).join("; ")}`,
    };
    const chosen = detail ?? needed(keys.length === 1 ? keys[0] : undefined, "detail", expected);
    const psi =
      details[chosen] ??
      refuse(
        {
          en: `"${chosen}" is not drawn for this façade; ${expected.en}`,
          es: `"${DETAILS[chosen].es}" no figura para esta fachada; ${expected.es}`,
        },
        "detail",
      );
    if (/\d$/.test(chosen)) step.warn(DRAWING_ONLY);
    return step("Ψ", psi, PSI);
  },
});

export const bridgeLength = formula({
  id: "ES.CE3X_BRIDGE_LENGTH",
  summary: {
    en: "Default length of a thermal bridge",
    es: "Longitud por defecto de un puente térmico",
  },
  notes: {
    en: "S is the area of the façade, opening, roof or floor. Real lengths replace these when known.",
    es: "S es la superficie de la fachada, hueco, cubierta o suelo. Las longitudes reales, si se conocen, sustituyen a estas.",
  },
  source: CE3X_MANUAL.clause("Parte II, 3.4.2"),
  args: { bridge, area: elementArea, height: storeyHeight.optional(), storeys: storeys.default(1) },
  unit: "m",
  example: ["pillar", 28.8, 2.4],
  compute({ bridge, area, height, storeys }, step) {
    const clearHeight = (): number =>
      needed(height, "height", {
        en: "this bridge needs the storey height in m",
        es: "este puente necesita la altura libre en m",
      });
    switch (bridge) {
      case "corner":
        return refuse(
          {
            en: '"corner" has no default length; measure it',
            es: "el pilar en esquina no tiene longitud por defecto; mídala",
          },
          "bridge",
        );
      case "pillar": {
        // A façade of exactly 15 m has 3 bays, whatever the last binary digit of the quotient.
        const pillars = step(
          "N = ceil(S/h/5) + 1",
          Math.ceil(round(area / clearHeight() / 5, 9)) + 1,
        );
        return step("L = N·h", pillars * clearHeight(), "m");
      }
      case "window":
        return step("L = 2·(S/1 + 1)", 2 * (area + 1), "m");
      case "shutter":
        return step("L = S/1", area, "m");
      case "floor_slab":
        return storeys === 1
          ? step("L = S/h", area / clearHeight(), "m")
          : step("L = S·(n − 1)/(h·n)", (area * (storeys - 1)) / (clearHeight() * storeys), "m");
      default:
        return step("L = 2·(7 + S/7)", 2 * (7 + area / 7), "m");
    }
  },
});
