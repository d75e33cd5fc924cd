export type RoomUse = "living" | "bedroom" | "studio";

/** A value for each hour of the day, from 00:00. Every day is alike. */
export type Day = readonly number[];

const day = (...periods: (readonly [from: number, to: number, value?: number])[]): Day =>
  Array.from({ length: 24 }, (_, hour) => {
    const period = periods.find(([from, to]) => hour >= from && hour < to);
    return period ? (period[2] ?? 1) : 0;
  });

/** Shares of the full load. A studio is a living room by day and a bedroom by night. */
export const PROFILES = {
  livingPersons: day([14, 18, 0.5], [18, 22]),
  livingLights: day([16, 22]),
  equipment: day([14, 22]),
  bedroomPersons: day([0, 8], [22, 24]),
  bedroomLights: day([6, 8], [22, 24]),
};

export const OCCUPIED: Readonly<Record<RoomUse, Day>> = {
  living: day([14, 22]),
  bedroom: PROFILES.bedroomPersons,
  studio: day([0, 8], [14, 24]),
};
