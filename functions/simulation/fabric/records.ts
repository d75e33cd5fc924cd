// All that a step reads and writes of the elements lies in one array, a record for each element. As
// objects, each number would be a cell of its own on the heap, and a large building would outgrow
// the processor's cache. The layout and the step share this file so that the offsets are constants.
import { ZERO_CELSIUS } from "../../physics/moist-air";
import type { Now } from "../now";
import type { Zone } from "../zone";
import { STEFAN_BOLTZMANN as SIGMA, tabulate } from "./convection";
import type { Element } from "./element";

// A record starts with its outer and its inner face. Per m², a face gains
// `drive + source − (convection + radiation)·temperature`.
export const TEMPERATURE = 0;
export const CONVECTION = 1;
export const RADIATION = 2;
/** Each coefficient times the temperature that it acts on, for a face that looks into no zone. */
export const DRIVE = 3;
export const SOURCE = 4;
export const ENTERED = 5;
export const VIEW = 6;
/** What the construction remembers of earlier steps. */
const HISTORY = 7;
/** This step's temperature if the zones were at 0 °C, and how much it follows its own zone's drive. */
const BASE = 8;
const OWN = 9;
/** From the construction's `Conduction`. */
export const SELF = 10;
export const STORAGE = 11;
/** TARP's factors. */
export const WARMER = 12;
export const COOLER = 13;
/** Negative where the correlations hold. */
export const FIXED_CONVECTION = 14;
export const FIXED_RADIATION = 15;
export const FACE_SIZE = 16;

// Then what belongs to the whole element.
export const AREA = 32;
export const ACROSS = 33;
/** How much one face's temperature follows the other's drive. */
export const CROSSING = 34;
export const OUTER_EMISSIVITY = 35;
export const WINDWARD = 36;
export const LEEWARD = 37;
export const ROUGHNESS = 38;
/** The whole degree that the outer face looks to, or −1 if any wind reaches it, as on a roof. */
export const BEARING = 39;

// Then its modes: the decay, outer and inner of `Conduction`, and the mode's present value.
export const MODES = 40;
export const MODE_SIZE = 4;

export class Records {
  values = new Float64Array(1024);
  private length = 0;

  /** Makes room for a record, and returns where it starts. */
  add(size: number): number {
    this.length += size;
    if (this.length > this.values.length) {
      const grown = new Float64Array(2 * this.length);
      grown.set(this.values);
      this.values = grown;
    }
    return this.length - size;
  }
}

const [KELVIN, STEFAN_BOLTZMANN] = [ZERO_CELSIUS, SIGMA];
const LEAST_CONVECTION = 0.1;
const LAST_TABULATED = 64;
const ROOTS_PER_KELVIN = 32;
const CUBE_ROOTS = tabulate(Math.cbrt, LAST_TABULATED, ROOTS_PER_KELVIN);

/** Changes nothing, but shows the compiler that adding an offset cannot overflow. */
const bounded = (at: number): number => at & 0xfffffff;

/** Replaces a face's excess over the air's temperature, left in `CONVECTION`, with TARP's coefficient. */
function convectNaturally(values: Float64Array, face: number): void {
  const excess = values[face + CONVECTION];
  const size = Math.abs(excess);
  let root: number;
  if (size < LAST_TABULATED) {
    const position = size * ROOTS_PER_KELVIN;
    const index = position | 0;
    root = CUBE_ROOTS[index] + (position - index) * (CUBE_ROOTS[index + 1] - CUBE_ROOTS[index]);
  } else root = Math.cbrt(size);
  const h = root * values[face + (excess > 0 ? WARMER : COOLER)];
  values[face + CONVECTION] = h > LEAST_CONVECTION ? h : LEAST_CONVECTION;
}

function meetZone(values: Float64Array, face: number, zone: Zone): void {
  const convection = values[face + FIXED_CONVECTION];
  const radiation = values[face + FIXED_RADIATION];
  values[face + CONVECTION] = convection < 0 ? values[face + TEMPERATURE] - zone.air : convection;
  if (convection < 0) convectNaturally(values, face);
  values[face + RADIATION] = radiation < 0 ? values[face + VIEW] * zone.blackBody : radiation;
}

function meetOutdoors(values: Float64Array, start: number, now: Now): void {
  const at = bounded(start);
  const air = now.temperature;
  const temperature = values[at + TEMPERATURE];
  let convection = values[at + FIXED_CONVECTION];
  if (convection < 0) {
    values[at + CONVECTION] = temperature - air;
    convectNaturally(values, at);
    const natural = values[at + CONVECTION];
    const bearing = values[at + BEARING];
    const angle = Math.abs(now.windDirection - bearing);
    const forced =
      bearing < 0 || angle <= 90 || angle >= 270
        ? values[at + WINDWARD] * now.windwardTerm
        : values[at + LEEWARD] * now.leewardTerm;
    convection =
      natural + values[at + ROUGHNESS] * (Math.sqrt(natural * natural + forced) - natural);
  }
  let toSky = values[at + FIXED_RADIATION];
  let toRest = toSky;
  if (toSky < 0) {
    const emission = values[at + OUTER_EMISSIVITY] * STEFAN_BOLTZMANN;
    const face = temperature + KELVIN;
    const sky = now.skyTemperature + KELVIN;
    const rest = air + KELVIN;
    toSky = emission * (face * face + sky * sky) * (face + sky);
    toRest = emission * (face * face + rest * rest) * (face + rest);
  }
  const view = values[at + VIEW];
  toSky *= view;
  toRest *= 1 - view;
  values[at + CONVECTION] = convection;
  values[at + RADIATION] = toSky + toRest;
  values[at + DRIVE] = (convection + toRest) * air + toSky * now.skyTemperature;
}

/** Solves an element for its two faces, as functions of what their zones will be. */
function reduce(values: Float64Array, outer: number): void {
  const inner = outer + FACE_SIZE;
  const across = values[outer + ACROSS];
  const outerTotal = values[outer + SELF] + values[outer + CONVECTION] + values[outer + RADIATION];
  const innerTotal = values[inner + SELF] + values[inner + CONVECTION] + values[inner + RADIATION];
  const outerKnown = values[outer + HISTORY] + values[outer + SOURCE] + values[outer + DRIVE];
  const innerKnown = values[inner + HISTORY] + values[inner + SOURCE];
  const scale = 1 / (outerTotal * innerTotal - across * across);
  values[outer + OWN] = innerTotal * scale;
  values[inner + OWN] = outerTotal * scale;
  values[outer + CROSSING] = across * scale;
  values[outer + BASE] = (innerTotal * outerKnown + across * innerKnown) * scale;
  values[inner + BASE] = (outerTotal * innerKnown + across * outerKnown) * scale;
}

/** The face's temperature is `base + own·(convection·air + radiation·radiant)`, and its far side's part. */
function addToZone(values: Float64Array, at: number, face: number, zone: Zone): void {
  const convection = values[face + CONVECTION];
  const radiation = values[face + RADIATION];
  const own = values[face + OWN];
  const base = values[face + BASE];
  const area = values[at + AREA];
  const toAir = area * convection;
  const toRadiant = area * radiation;
  zone.airAir += toAir * (1 - own * convection);
  zone.airRadiant += toAir * own * radiation;
  zone.radiantRadiant += toRadiant * (1 - own * radiation);
  zone.airKnown += toAir * base;
  zone.radiantKnown += toRadiant * base;
}

/** Takes the faces' coefficients from the step before, and adds the elements to the zones' equations. */
export function prepareElements({ values }: Records, elements: readonly Element[], now: Now): void {
  for (let i = 0; i < elements.length; i++) {
    const { zone, far, isOutdoors } = elements[i];
    const at = bounded(elements[i].at);
    if (isOutdoors) meetOutdoors(values, at, now);
    else if (far !== undefined) meetZone(values, at, far);
    meetZone(values, at + FACE_SIZE, zone);
    reduce(values, at);
    addToZone(values, at, at + FACE_SIZE, zone);
    if (far !== undefined) addToZone(values, at, at, far);
  }
}

/** Moves the modes of the record from `outer` to `end` on, to its faces' new temperatures. */
export function advanceModes(values: Float64Array, outer: number, end: number): void {
  const inner = outer + FACE_SIZE;
  const outside = values[outer + TEMPERATURE];
  const inside = values[inner + TEMPERATURE];
  let outerHistory = values[outer + STORAGE] * outside;
  let innerHistory = values[inner + STORAGE] * inside;
  for (let at = outer + MODES; at < end; at += MODE_SIZE) {
    const toOuter = values[at + 1];
    const toInner = values[at + 2];
    const mode = values[at] * values[at + 3] + toOuter * outside + toInner * inside;
    values[at + 3] = mode;
    outerHistory += toOuter * mode;
    innerHistory += toInner * mode;
  }
  values[outer + HISTORY] = outerHistory;
  values[inner + HISTORY] = innerHistory;
}

/** Moves the elements on, once the zones are solved. */
export function finishElements({ values }: Records, elements: readonly Element[]): void {
  for (let i = 0; i < elements.length; i++) {
    const { end, zone, far } = elements[i];
    const outer = bounded(elements[i].at);
    const inner = outer + FACE_SIZE;
    const fromZone =
      values[inner + CONVECTION] * zone.air + values[inner + RADIATION] * zone.radiant;
    const fromFar =
      far === undefined
        ? 0
        : values[outer + CONVECTION] * far.air + values[outer + RADIATION] * far.radiant;
    const crossing = values[outer + CROSSING];
    const across = values[outer + ACROSS];
    const outside = values[outer + BASE] + values[outer + OWN] * fromFar + crossing * fromZone;
    const inside = values[inner + BASE] + values[inner + OWN] * fromZone + crossing * fromFar;
    values[outer + ENTERED] +=
      values[outer + SELF] * outside - across * inside - values[outer + HISTORY];
    values[inner + ENTERED] +=
      values[inner + SELF] * inside - across * outside - values[inner + HISTORY];
    values[outer + TEMPERATURE] = outside;
    values[inner + TEMPERATURE] = inside;
    advanceModes(values, outer, end);
  }
}
