import {
  atMost,
  count,
  either,
  formula,
  fraction,
  keyword,
  limitsReached,
  quantity,
  refuse,
} from "../../formula";
import * as arg from "./arguments";
import { MANUAL, PBTD } from "./source";
import { DOOR_FRAME_SHARE, DOORS, DOUBLE_GLAZING, FRAMES } from "./tables/envelope";

const GLASS = { en: "Kind of glass", es: "Tipo de vidrio" };
const SINGLE_OR_DOUBLE = { single: { es: "monolítico", aliases: ["VM"] }, double: { es: "DVH" } };
const SINGLE_GLASS_U = 5.8;

const glassTransmittance = arg.transmittance("Uv", { en: "Glass U", es: "U del vidrio" });
const frameTransmittance = arg.transmittance("Um", { en: "Frame U", es: "U del marco" });

export const glassU = formula({
  id: "CL.CEV_GLASS_U",
  summary: { en: "Default U of glass", es: "U del vidrio por defecto" },
  notes: {
    en: "Between rows, the narrower spacer applies.",
    es: "Entre dos filas rige el espaciador más angosto.",
  },
  source: MANUAL.clause("5.4, Table 4"),
  args: {
    glass: keyword({
      label: GLASS,
      options: {
        ...SINGLE_OR_DOUBLE,
        double_window: { es: "doble ventana" },
        unknown: { es: "sin información" },
      },
    }),
    spacer: quantity({
      label: { en: "Spacer", es: "Espaciador" },
      unit: "mm",
      above: 0,
    }).optional(),
  },
  unit: "W/m²K",
  example: ["double", 12],
  compute({ glass, spacer = 0 }, step) {
    const double = DOUBLE_GLAZING.u[limitsReached(DOUBLE_GLAZING.spacers, spacer)];
    return step(
      "Uv",
      { single: SINGLE_GLASS_U, double, double_window: 3.3, unknown: 5.7 }[glass],
      "W/m²K",
    );
  },
});

const COEFFICIENT = { en: "Shading coefficient", es: "Coeficiente de sombra" };
export const shadingCoefficient = quantity({
  label: COEFFICIENT,
  symbol: "CS",
  above: 0,
  max: 1.09,
});

export const solarFactor = formula({
  id: "CL.CEV_SOLAR_FACTOR",
  summary: { en: "Solar factor of glass", es: "Factor solar del vidrio" },
  source: MANUAL.clause("5.4, equation 1"),
  args: {
    glass: either(
      { label: COEFFICIENT },
      shadingCoefficient,
      keyword({ label: GLASS, options: SINGLE_OR_DOUBLE }),
    ),
    openness: fraction({
      label: { en: "Openness of a screen", es: "Apertura de la pantalla" },
      symbol: "p",
      above: 0,
    }).default(1),
  },
  unit: "",
  example: ["double"],
  compute({ glass, openness }, step) {
    const coefficient = step(
      "CS",
      typeof glass === "number" ? glass : { single: 1, double: 0.89 }[glass],
    );
    return step("FS = 0.87·CS·p", 0.87 * coefficient * openness);
  },
});

export const frame = formula({
  id: "CL.CEV_FRAME",
  summary: {
    en: "Default U of a frame, or glazed share FM of the opening",
    es: "U del marco por defecto, o fracción vidriada FM del vano",
  },
  source: MANUAL.clause("5.5, Tables 5 and 6"),
  args: {
    material: keyword({ label: { en: "Frame material", es: "Tipo de marco" }, options: FRAMES }),
    field: keyword({ label: { en: "Value", es: "Valor" }, options: ["u", "fm"] }),
  },
  unit: "",
  example: ["pvc", "u"],
  compute: ({ material, field }, step): number =>
    field === "u" ? step("Um", FRAMES[material].u, "W/m²K") : step("FM", FRAMES[material].fm),
});

export const windowU = formula({
  id: "CL.CEV_WINDOW_U",
  summary: {
    en: "U of a window, glass and frame by area",
    es: "U de una ventana, ponderando vidrio y marco",
  },
  source: PBTD.clause("02"),
  args: {
    glassU: glassTransmittance,
    frameU: frameTransmittance,
    fm: fraction({ label: { en: "Glazed share", es: "Factor de marco" }, symbol: "FM", above: 0 }),
  },
  unit: "W/m²K",
  example: [2.85, 2.8, 0.8],
  compute: ({ glassU, frameU, fm }, step) =>
    step("Uw = FM·Uv + (1 − FM)·Um", fm * glassU + (1 - fm) * frameU, "W/m²K"),
});

export const doorU = formula({
  id: "CL.CEV_DOOR_U",
  summary: {
    en: "U of a door: leaf, frame and glass",
    es: "U de una puerta: hoja, marco y vidrio",
  },
  source: MANUAL.clause("5.6, equations 2 and 3"),
  args: {
    leafU: arg.transmittance("Uh", { en: "Leaf U", es: "U de la hoja" }),
    frameU: frameTransmittance,
    frameShare: fraction({ label: { en: "Frame share", es: "Fracción de marco" }, symbol: "f" }),
    glassU: glassTransmittance.optional(),
    glassShare: fraction({
      label: { en: "Glass share", es: "Fracción de vidrio" },
      symbol: "g",
    }).default(0),
  },
  unit: "W/m²K",
  example: [2.53, 1.25, 0.0878, 5.8, 0.45],
  compute({ leafU, frameU, frameShare, glassU, glassShare }, step) {
    if (!atMost(frameShare + glassShare, 1)) {
      refuse(
        {
          en: `${glassShare} of glass and ${frameShare} of frame are more than the door`,
          es: `${glassShare} de vidrio y ${frameShare} de marco superan la puerta`,
        },
        "glassShare",
      );
    }
    if (glassShare > 0 && glassU === undefined)
      refuse(
        { en: "is missing; the door has glass", es: "falta; la puerta tiene vidrio" },
        "glassU",
      );
    const u =
      glassShare * (glassU ?? 0) + frameShare * frameU + (1 - glassShare - frameShare) * leafU;
    return step(
      glassShare > 0 ? "U = g·Uv + f·Um + (1 − g − f)·Uh" : "U = f·Um + (1 − f)·Uh",
      u,
      "W/m²K",
    );
  },
});

export const doorDefault = formula({
  id: "CL.CEV_DOOR_DEFAULT",
  summary: {
    en: "U of one of the six default doors",
    es: "U de una de las seis puertas por defecto",
  },
  notes: {
    en: "Rows 1 to 3 are solid wood, and 4 to 6 panelled: unglazed, up to half glazed, and more.",
    es: "Las filas 1 a 3 son de madera sólida, y 4 a 6 entableradas: sin vidrio, hasta 50 % vidriadas, y más.",
  },
  source: MANUAL.clause("5.6, Table 7"),
  args: {
    row: count({
      label: { en: "Row of Table 7", es: "Fila de la Tabla 7" },
      min: 1,
      max: DOORS.length,
    }),
  },
  unit: "W/m²K",
  example: [5],
  compute: ({ row }, step) =>
    step(
      "U",
      doorU({ ...DOORS[row - 1], frameShare: DOOR_FRAME_SHARE, glassU: SINGLE_GLASS_U }),
      "W/m²K",
    ),
});
