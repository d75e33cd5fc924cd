export const RADIANS_PER_DEGREE = Math.PI / 180;

export const sinDegrees = (angle: number): number => Math.sin(angle * RADIANS_PER_DEGREE);
export const cosDegrees = (angle: number): number => Math.cos(angle * RADIANS_PER_DEGREE);

/** Rounding may carry a cosine just past ±1. */
export const acosDegrees = (cosine: number): number =>
  Math.acos(Math.min(1, Math.max(-1, cosine))) / RADIANS_PER_DEGREE;

export const atan2Degrees = (y: number, x: number): number => Math.atan2(y, x) / RADIANS_PER_DEGREE;

/** The same direction, from 0 up to 360. */
export const withinTurn = (angle: number): number => ((angle % 360) + 360) % 360;
