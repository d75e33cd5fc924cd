/** Irrational steps, so that a year is the same at every run. Warm and cold spells last a week. */
const STEPS = { clearness: 0.381966, temperature: 0.14159 };

/** Where each day of a month stands among the others, from 0 to 1. */
export function dayQuantiles(days: number, of: keyof typeof STEPS): number[] {
  const keys = Array.from({ length: days }, (_, day) => (STEPS[of] * (day + 1)) % 1);
  return keys.map((key) => (keys.filter((other) => other < key).length + 0.5) / days);
}
