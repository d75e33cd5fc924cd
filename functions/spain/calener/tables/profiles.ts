// The residential profile is that of CTE DB-HE (2022), Anejo D. The others have the loads of the 2018
// draft of the Condiciones técnicas, Tablas 10 a 13, and the hours of HULC.

export type Day = "weekday" | "saturday" | "holiday";

/** Values for the hours that end at 1:00 to 24:00. NaN is off. Loads are in W/m². */
export type DayProfile = Readonly<
  Record<
    "heat" | "cool" | "sensible" | "latent" | "lighting" | "equipment" | "ventilation",
    readonly number[]
  >
> & { readonly dhw?: readonly number[] };

/** A day from pairs of a value and the hours that it lasts. */
const runs = (...pairs: (readonly [value: number, hours: number])[]): number[] =>
  pairs.flatMap(([value, hours]) => Array<number>(hours).fill(value));

function residential(day: Day): DayProfile {
  const people = (night: number, morning: number, evening: number): number[] =>
    day === "weekday"
      ? runs([night, 7], [morning, 8], [evening, 8], [night, 1])
      : runs([night, 24]);
  const appliances = runs([0.44, 7], [1.32, 11], [2.2, 1], [4.4, 4], [2.2, 1]);
  const percentages = [1, 0, 0, 0, 0, 1, 3, 10, 7, 7, 6, 6, 5, 5, 4, 3, 4, 4, 5, 7, 6, 6, 5, 5];
  return {
    heat: runs([17, 7], [20, 16], [17, 1]),
    cool: runs([27, 7], [NaN, 8], [25, 8], [27, 1]),
    sensible: people(2.15, 0.54, 1.08),
    latent: people(1.36, 0.34, 0.68),
    lighting: appliances,
    equipment: appliances,
    ventilation: runs([1, 24]),
    dhw: percentages.map((percent) => percent / 100),
  };
}

const INTENSITIES = {
  low: { sensible: 2, latent: 1.26, equipment: 1.5 },
  medium: { sensible: 6, latent: 3.79, equipment: 4.5 },
  high: { sensible: 10, latent: 6.31, equipment: 7.5 },
};

const OPEN = {
  8: runs([0, 6], [1, 8], [0, 10]),
  12: runs([0, 6], [1, 8], [0, 2], [1, 4], [0, 4]),
  16: runs([0, 6], [1, 16], [0, 2]),
  24: runs([1, 24]),
};

type Intensity = keyof typeof INTENSITIES;
type Hours = keyof typeof OPEN;
export type ProfileName = "residential" | `${Intensity}${Hours}`;

/** Lighting and ventilation are shares of what is installed. */
function tertiary(intensity: Intensity, hours: Hours, day: Day): DayProfile {
  const open = { weekday: OPEN[hours], saturday: OPEN[8], holiday: runs([0, 24]) }[day];
  const whileOpen = (value: number, otherwise = 0): number[] =>
    open.map((on) => (on ? value : otherwise));
  const { sensible, latent, equipment } = INTENSITIES[intensity];
  return {
    heat: whileOpen(20, NaN),
    cool: whileOpen(25, NaN),
    sensible: whileOpen(sensible),
    latent: whileOpen(latent),
    equipment: whileOpen(equipment),
    lighting: open,
    ventilation: open,
  };
}

export function dayProfile(name: ProfileName, day: Day): DayProfile {
  if (name === "residential") return residential(day);
  return tertiary(
    name.replace(/\d+/, "") as Intensity,
    Number(name.replace(/\D+/, "")) as Hours,
    day,
  );
}
