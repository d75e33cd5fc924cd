import { formula, interpolate, keyword, refuse, type Step } from "../../formula";
import { angle, orientation, ORIENTATIONS, region, season, type Orientation } from "./arguments";
import { FIN, FIN_SOURCE, OVERHANG, OVERHANG_SOURCE, SHADING_ANGLES } from "./tables/shading";

const NOTES = {
  en: "The angle is taken from the centre of the window. Linear between 0°, 30°, 45° and 60°, and held beyond.",
  pt: "O ângulo mede-se a partir do centro do vão. Linear entre 0°, 30°, 45° e 60°, e constante acima.",
};

function shadingFactor(
  rows: readonly (readonly number[])[],
  facing: Orientation,
  degrees: number,
  step: Step,
): number {
  if (facing === "H") {
    refuse(
      {
        en: '"H" is not tabulated; expected a vertical window, N to NW',
        pt: '"H" não consta da tabela; espera-se um vão vertical, de N a NO',
      },
      "orientation",
    );
  }
  if (degrees > 60)
    step.note({ en: "Beyond 60°, the value at 60°", pt: "Acima de 60°, o valor de 60°" });
  const column = ORIENTATIONS.indexOf(facing);
  return interpolate(
    SHADING_ANGLES,
    rows.map((row) => row[column]),
    degrees,
  );
}

export const fo = formula({
  id: "PT.REH_FO",
  summary: {
    en: "Shading factor of an overhang",
    pt: "Fator de sombreamento de uma pala horizontal",
  },
  notes: NOTES,
  source: OVERHANG_SOURCE,
  args: {
    angle: angle("α", { en: "Angle of the overhang", pt: "Pala horizontal" }),
    orientation,
    season,
    region: region.default("continente"),
  },
  unit: "",
  example: [45, "S", "heating"],
  compute({ angle, orientation, season, region }, step) {
    if (
      region === "madeira" &&
      season === "heating" &&
      orientation === "S" &&
      angle > 0 &&
      angle < 45
    ) {
      step.warn({
        en: "Madeira's 0.45 at 30° is below its 0.56 at 45°, and is kept as transcribed",
        pt: "Na Madeira, 0,45 a 30° é inferior a 0,56 a 45°; mantém-se como transcrito",
      });
    }
    const rows = OVERHANG[season][region === "madeira" ? "madeira" : "continente"];
    return step("Fo", shadingFactor(rows, orientation, angle, step));
  },
});

export const ff = formula({
  id: "PT.REH_FF",
  summary: { en: "Shading factor of a side fin", pt: "Fator de sombreamento de uma pala vertical" },
  notes: NOTES,
  source: FIN_SOURCE,
  args: {
    angle: angle("β", { en: "Angle of the fin", pt: "Pala vertical" }),
    orientation,
    season,
    side: keyword({
      label: { en: "Side, seen from inside", pt: "Lado, visto do interior" },
      options: { left: { pt: "esquerda" }, right: { pt: "direita" } },
    }),
  },
  unit: "",
  example: [60, "W", "heating", "left"],
  compute: ({ angle, orientation, season, side }, step) =>
    step("Ff", shadingFactor(FIN[season][side], orientation, angle, step)),
});
