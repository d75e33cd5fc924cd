import { formula, quantity, sum, table, type Argument, type Step } from "../../formula";
import * as arg from "./arguments";
import { SIMEDIF } from "./source";

const FACES = { conductance: arg.faceToFace, h1: arg.h1, h2: arg.h2 };

const FROM_THE_FACES = {
  en: "The printed denominator has wrong indices. Eliminating the temperatures of the faces from their two balances gives D.",
  es: "El denominador impreso tiene índices erróneos. Al eliminar las temperaturas de las caras de sus dos balances resulta D.",
};

const denominator = (c: number, h1: number, h2: number, step: Step): number =>
  step("D = h1·C + h2·C + h1·h2", h1 * c + h2 * c + h1 * h2, "(W/m²K)²");

export const conductance = formula({
  id: "AR.SIMEDIF_CONDUCTANCE",
  summary: {
    en: "Conductance of a partition's layers, without surface coefficients",
    es: "Conductancia de las capas de un tabique, sin coeficientes superficiales",
  },
  notes: {
    en: "The manual's example takes a cavity for still air, which overstates its resistance: a real one has about 0.17 m²K/W.",
    es: "El ejemplo del manual toma una cámara como aire quieto, lo que exagera su resistencia: una real tiene unos 0,17 m²K/W.",
  },
  source: SIMEDIF.clause("4.3.3"),
  args: {
    layers: table({
      label: { en: "Layers", es: "Capas" },
      columns: { thickness: arg.thickness, conductivity: arg.conductivity },
    }),
  },
  unit: "W/m²K",
  example: [[[0.045, 0.153]]],
  compute({ layers }, step) {
    const resistances = layers.map(({ thickness: e, conductivity: k }, index) =>
      step(`R${index + 1} = e/k`, e / k, "m²K/W", { where: { e, k } }),
    );
    return step("C = 1/R", 1 / step("R = ΣRi", sum(resistances), "m²K/W"), "W/m²K");
  },
});

export const partitionU = formula({
  id: "AR.SIMEDIF_PARTITION_U",
  summary: {
    en: "Transmittance of a partition, from air to air",
    es: "Transmitancia de un tabique, de aire a aire",
  },
  source: SIMEDIF.clause("3.3"),
  args: FACES,
  unit: "W/m²K",
  example: [0.8, 10, 6],
  compute: ({ conductance: c, h1, h2 }, step) =>
    step("U = h1·h2·C/D", (h1 * h2 * c) / denominator(c, h1, h2, step), "W/m²K", {
      misprint: {
        printed: "U = h1·h2·C/(h2·C + h2·C + h2·h2)",
        value: (h1 * c) / (2 * c + h2),
        reason: FROM_THE_FACES,
      },
    }),
});

export const partitionFrac = formula({
  id: "AR.SIMEDIF_PARTITION_FRAC",
  summary: {
    en: "Share of the sun absorbed on a partition that returns to the air of the sunlit side",
    es: "Fracción del sol absorbido en un tabique que vuelve al aire del lado asoleado",
  },
  source: SIMEDIF.clause("3.3"),
  args: {
    conductance: arg.faceToFace,
    sunlit: arg.coefficient(
      "h1",
      "Coefficient of the sunlit face",
      "Coeficiente de la cara asoleada",
    ),
    other: arg.coefficient("h2", "Coefficient of the other face", "Coeficiente de la otra cara"),
  },
  unit: "",
  example: [0.8, 10, 6],
  compute: ({ conductance: c, sunlit, other }, step) =>
    step("frac = h1·(C + h2)/D", (sunlit * (c + other)) / denominator(c, sunlit, other, step), "", {
      misprint: { printed: "frac = (h1·C + h1·h2)/(h1·C + h2·A)", reason: FROM_THE_FACES },
    }),
});

const absorbed = (side: number): Argument<number, number | undefined> =>
  quantity({
    label: { en: `Sun absorbed on face ${side}`, es: `Sol absorbido en la cara ${side}` },
    symbol: `q${side}`,
    unit: "W/m²",
    min: 0,
  }).default(0);

export const partitionTemps = formula({
  id: "AR.SIMEDIF_PARTITION_TEMPS",
  summary: {
    en: "Temperatures of a partition's two faces",
    es: "Temperaturas de las dos caras de un tabique",
  },
  source: SIMEDIF.clause("3.3"),
  args: { ...FACES, t1: arg.t1, t2: arg.t2, q1: absorbed(1), q2: absorbed(2) },
  unit: "°C",
  spills: "row",
  example: [0.8, 10, 6, 10, 20, 180, 0],
  compute({ conductance: c, h1, h2, t1, t2, q1, q2 }, step) {
    const d = denominator(c, h1, h2, step);
    const b1 = step("b1 = q1 + h1·T1", q1 + h1 * t1, "W/m²");
    const b2 = step("b2 = q2 + h2·T2", q2 + h2 * t2, "W/m²");
    return [
      step("Ts1 = ((h2 + C)·b1 + C·b2)/D", ((h2 + c) * b1 + c * b2) / d, "°C"),
      step("Ts2 = ((h1 + C)·b2 + C·b1)/D", ((h1 + c) * b2 + c * b1) / d, "°C"),
    ];
  },
});
