// Reads shapes and paths from their text.
import { fold, quote, refuse } from "../../../formula";
import { along, areaWithin, distance, edgesOf, meeting, spell, type Point } from "./geometry";

/** The polygon is within 0.06 % of the circle's radius. */
const CIRCLE_SIDES = 96;
const FARTHEST = 100_000;
const MOST_POINTS = 1000;

function refuseText(part: string): never {
  const shown = quote(part.trim());
  refuse({
    en: `${shown} is not understood; expected "x y; x y; …" or "circle x y r", in mm up to ${FARTHEST}, with decimal points`,
    es: `${shown} no se entiende; se espera "x y; x y; …" o "círculo x y r", en mm hasta ${FARTHEST}, con punto decimal`,
  });
}

/** Rounded to a micrometre, so that edges typed alike coincide. */
function numbersIn(part: string, count: number): number[] {
  const words = part.trim().replaceAll("−", "-").split(/\s+/);
  const isNumber = (word: string): boolean =>
    /^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i.test(word) && Math.abs(Number(word)) <= FARTHEST;
  if (words.length !== count || !words.every(isNumber)) refuseText(part);
  return words.map((word) => Math.round(1000 * Number(word)) / 1000);
}

function circleIn(text: string): Point[] | undefined {
  const [, word = "", rest = ""] = /^\s*(\S+)(.*)$/s.exec(text) ?? [];
  if (!["circle", "circulo"].includes(fold(word))) return undefined;
  const [x, y, radius] = numbersIn(rest, 3);
  if (radius <= 0) refuseText(text);
  return Array.from({ length: CIRCLE_SIDES }, (_, side) => {
    const angle = (2 * Math.PI * side) / CIRCLE_SIDES;
    return [x + radius * Math.cos(angle), y + radius * Math.sin(angle)];
  });
}

function pointsIn(text: string): Point[] {
  const points = text
    .split(/[;\n]/)
    .filter((part) => part.trim() !== "")
    .map((part) => numbersIn(part, 2) as unknown as Point)
    .filter((point, index, all) => index === 0 || distance(point, all[index - 1]) > 0);
  if (points.length >= 2 && points.length <= MOST_POINTS) return points;
  refuse({
    en: `expected from 2 to ${MOST_POINTS} distinct points, not ${points.length}`,
    es: `se esperan de 2 a ${MOST_POINTS} puntos distintos, no ${points.length}`,
  });
}

function refuseCrossing(polygon: readonly Point[]): void {
  const edges = edgesOf(polygon);
  edges.forEach((edge, index) => {
    for (const other of edges.slice(index + 2, index === 0 ? -1 : undefined)) {
      const share = meeting(edge, other);
      if (share === undefined) continue;
      const place = spell(along(edge, share));
      refuse({
        en: `the shape crosses or touches itself at (${place}); list its corners in order around it`,
        es: `la forma se cruza o se toca a sí misma en (${place}); dé sus vértices en orden`,
      });
    }
  });
}

const rectangle = ([[left, bottom], [right, top]]: readonly Point[]): Point[] => [
  [left, bottom],
  [right, bottom],
  [right, top],
  [left, top],
];

/** A rectangle, polygon or disc, as its corners anticlockwise. */
export function readShape(text: string): Point[] {
  const points = circleIn(text) ?? pointsIn(text);
  const isClosed = points.length > 2 && distance(points[0], points[points.length - 1]) === 0;
  const polygon = points.length === 2 ? rectangle(points) : isClosed ? points.slice(0, -1) : points;
  if (points.length > 2) refuseCrossing(polygon);
  const area = areaWithin(edgesOf(polygon));
  if (Math.abs(area) > 1e-6) return area > 0 ? polygon : polygon.reverse();
  refuse({ en: `${quote(text)} encloses no area`, es: `${quote(text)} no encierra ningún área` });
}

/** An open line through points, or a whole circle. */
export function readPath(text: string): Point[] {
  const circle = circleIn(text);
  return circle ? [...circle, circle[0]] : pointsIn(text);
}
