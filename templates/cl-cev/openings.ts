import * as cev from "../../functions/chile/cev/arguments";
import { SECTORS } from "../../functions/chile/cev/opaque";
import { solarFactor } from "../../functions/chile/cev/openings";
import { count, keyword, type Argument } from "../../functions/formula";
import { heading, input, note, result, sheet, table } from "../language";
import { azimuth, sector } from "./opaque";
import { amount, AREA, listed, lookUp, LOSS, name, NAME, named, psi, U, unique } from "./parts";

const SIZE = { above: 0, max: 50 };
const height = amount("Alto", "Height", "m", SIZE);
const width = amount("Ancho", "Width", "m", SIZE);

export const WINDOW = {
  name: NAME,
  glass: named("Vidrio", "Glass"),
  frame: named("Marco", "Frame"),
  azimuth: cev.azimuth,
  tilt: cev.tilt.optional(),
  height,
  width,
  reveal: amount("Retorno", "Reveal", "m", { min: 0, max: 2 }).optional(),
  psi: psi("P05").optional(),
};

export const DOOR = {
  type: named("Tipología", "Kind of door"),
  azimuth: cev.azimuth,
  height,
  width,
};

const area = result("Área", "[@height]*[@width]", { unit: "m²" });
const GLASS_SHARE = `N(${lookUp("doorTypes", "glassShare", "type")})`;

export const windows = sheet("Ventanas", "Ventanas", [
  heading("Vanos"),
  table(
    "windows",
    {
      ...WINDOW,
      name,
      glass: input(WINDOW.glass, { width: 14 }),
      frame: input(WINDOW.frame, { width: 14 }),
      azimuth,
      tilt: input(WINDOW.tilt, {
        decimals: 0,
        note: "en blanco, vertical. Hasta 60° cuenta como techo.",
      }),
    },
    {
      optional: true,
      rules: [
        unique("windows"),
        listed("glasses", "glass", "vidrio desconocido"),
        listed("frames", "frame", "marco desconocido"),
      ],
    },
  ),
  heading("Vidrio y marco"),
  table(
    "panes",
    {
      window: result("Ventana", "[@name]", { width: 18 }),
      sector: {
        ...sector,
        formula: `IF(AND([@tilt]<>"", [@tilt]<=60), "Horiz", ${sector.formula as string})`,
      },
      area,
      glassArea: result("Vidrio", `[@area]*${lookUp("frames", "glazedShare", "frame")}`, {
        unit: "m²",
      }),
      opaqueArea: result("Marco", "[@area] - [@glassArea]", { unit: "m²" }),
      glassLoss: result("U·A vidrio", `[@glassArea]*${lookUp("glasses", "u", "glass")}`, LOSS),
      opaqueLoss: result("U·A marco", `[@opaqueArea]*${lookUp("frames", "u", "frame")}`, LOSS),
      u: result("Ventana", "([@glassLoss] + [@opaqueLoss])/[@area]", U),
      edgeLoss: result("P05", "N([@psi])*2*([@height] + [@width])", LOSS),
    },
    { follows: "windows" },
  ),
]);

export const doors = sheet("Puertas", "Puertas", [
  table(
    "doors",
    {
      name: { ...name, width: 14 },
      ...DOOR,
      type: input(DOOR.type, { width: 16 }),
      azimuth,
      sector,
      area,
      glassArea: result("Vidrio", `[@area]*${GLASS_SHARE}`, AREA),
      opaqueArea: result("Opaca", "[@area] - [@glassArea]", AREA),
      glassLoss: result(
        "U·A vidrio",
        `[@glassArea]*${lookUp("doorTypes", "glassU", "type")}`,
        LOSS,
      ),
      opaqueLoss: result(
        "U·A opaca",
        `[@opaqueArea]*${lookUp("doorTypes", "opaqueU", "type")}`,
        LOSS,
      ),
    },
    { optional: true, rules: [listed("doorTypes", "type", "tipología desconocida")] },
  ),
  note("Ingrese como ventana una puerta vidriada que tenga aleros, aletas o celosías."),
]);

const metres = (es: string, en: string): Argument<number | undefined> =>
  amount(es, en, "m", { min: 0, max: 50 }).optional();

export const SHADING = {
  name: named("Ventana", "Window"),
  overhang: metres("FAV1 L", "Overhang"),
  overhangGap: metres("FAV1 D", "Gap above"),
  leftFin: metres("FAV2 P izq.", "Left fin"),
  leftGap: metres("FAV2 S izq.", "Left gap"),
  rightFin: metres("FAV2 P der.", "Right fin"),
  rightGap: metres("FAV2 S der.", "Right gap"),
  slats: keyword({
    label: { en: "Louvres", es: "FAV3" },
    options: { horizontal: {}, vertical: {} },
  }).optional(),
  slatDepth: amount("FAV3 E", "Slat depth", "m", SIZE).optional(),
  slatPitch: amount("FAV3 T", "Slat pitch", "m", SIZE).optional(),
  slatAngle: amount("FAV3 β o α", "Slat angle", "°", { min: -90, max: 90 }).optional(),
  openness: solarFactor.args.openness.optional(),
};

export const OBSTACLE = {
  facade: keyword({ label: { en: "Façade", es: "Orientación" }, options: SECTORS }),
  division: count({ label: { en: "Division", es: "División" }, min: 1, max: 5 }),
  height: amount("Altura A", "Height", "m"),
  distance: amount("Distancia B", "Distance", "m"),
  width: amount("Ancho D", "Width", "m"),
};

export const shading = sheet("FAV y FAR", "Sombras cercanas y remotas", [
  heading("FAV: aleros, aletas y celosías"),
  table(
    "shades",
    { ...SHADING, name: input(SHADING.name, { width: 18 }) },
    {
      optional: true,
      rules: [
        unique("shades"),
        listed("windows", "name", "ventana desconocida"),
        {
          holds: 'AND(([@slats]="")=([@slatDepth]=""), ([@slats]="")=([@slatPitch]=""))',
          message: "FAV3 incompleto",
        },
      ],
    },
  ),
  note(
    "L y P: saliente; D y S: separación del vano; E y T: fondo y paso de las lamas. Izquierda y derecha, vistas desde el interior. Un ángulo positivo gira el borde exterior hacia abajo o a la derecha.",
  ),
  heading("FAR: obstáculos remotos"),
  table("obstacles", OBSTACLE, { optional: true }),
  note(
    "Cinco divisiones de 36°, de izquierda a derecha desde el interior. A se mide desde el centro de la fachada.",
  ),
]);
