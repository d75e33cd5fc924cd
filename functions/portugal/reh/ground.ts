import { bandUpTo, formula, interpolate, interpolateGrid } from "../../formula";
import { depth, positive, resistance } from "./arguments";
import { FLOOR_DIMENSIONS, UBF, UBF_EDGE } from "./tables/ground";

const UNIT = "W/(m²·°C)";

export const ubf = formula({
  id: "PT.REH_UBF",
  summary: {
    en: "U-value of a floor on the ground",
    pt: "Coeficiente de transmissão térmica de um pavimento em contacto com o solo",
  },
  notes: {
    en: "B′ is the floor's area over half its exposed perimeter. Give a width only for horizontal edge insulation.",
    pt: "B′ é a área do pavimento a dividir por metade do perímetro exposto. Indique a largura só se houver isolamento perimetral horizontal.",
  },
  source: UBF.source,
  args: {
    dimension: positive("B′", "m", {
      en: "Characteristic dimension",
      pt: "Dimensão característica",
    }),
    depth,
    resistance: resistance.describedAs({ symbol: "Rf" }),
    edgeWidth: positive("D", "m", {
      en: "Width of edge insulation",
      pt: "Largura do isolamento perimetral",
    }).optional(),
  },
  unit: UNIT,
  example: [5, 0, 1.5],
  compute({ dimension, depth, resistance, edgeWidth }, step) {
    const read = (columns: readonly number[], values: readonly (readonly number[])[]): number =>
      interpolateGrid({ rows: FLOOR_DIMENSIONS, columns, values }, dimension, resistance);
    const band = bandUpTo(
      UBF.bands.map(({ depthUpTo }) => depthUpTo),
      depth,
    );
    step.note(
      {
        en: "Linear between the tabulated values, and held beyond them",
        pt: "Interpolação linear, mantendo os valores extremos fora da tabela",
      },
      { ...UBF.source, trust: "choice" },
    );

    if (edgeWidth !== undefined) {
      const { source, resistances, bands } = UBF_EDGE;
      if (band > 0) {
        step.warn(
          {
            en: "The table for edge insulation takes no account of depth",
            pt: "A tabela do isolamento perimetral não considera a profundidade",
          },
          source,
        );
      }
      const byWidth = bands.map(({ values }) => read(resistances, values));
      return step(
        "Ubf",
        interpolate(
          bands.map(({ width }) => width),
          byWidth,
          edgeWidth,
        ),
        UNIT,
        { source },
      );
    }

    const tabulated = read(UBF.resistances, UBF.bands[band].values);
    if (resistance >= UBF.resistances[0]) return step("Ubf", tabulated, UNIT);
    const where = { k: band === 0 ? 1.15 : 1.1 };
    return step("Ubf = k·Utab", where.k * step("Utab", tabulated, UNIT), UNIT, {
      where,
      note: {
        en: "Rf < 0.5: the column of 0.5, raised",
        pt: "Rf < 0,5: a coluna de 0,5, agravada",
      },
    });
  },
});
