import { BESTEST_CASES } from "../../../functions/simulation/bestest/cases";

export const CASE_600 = BESTEST_CASES.get("600");

/** Rooms like case 600's in a ring, each with ten surfaces, one of them a partition to the next. */
export function terrace(count) {
  const names = Array.from({ length: count }, (_, index) => `room ${index}`);
  const eachRoom = (rows) => names.flatMap(rows);
  const halves = (surface) =>
    ["a", "b"].map((half) => ({ ...surface, name: surface.name + half, width: surface.width / 2 }));
  return {
    ...CASE_600,
    // Rooms that differ, so that heat crosses the partitions.
    zones: eachRoom((name, index) => ({
      ...CASE_600.zones[0],
      name,
      ...(index % 2 && { heating: undefined, cooling: undefined }),
    })),
    gains: eachRoom((zone) => ({ ...CASE_600.gains[0], zone })),
    surfaces: eachRoom((zone, index) =>
      CASE_600.surfaces.flatMap((surface) => {
        const own = { ...surface, zone, name: `${zone} ${surface.name}` };
        if (surface.name === "south") return own;
        if (surface.name !== "east") return halves(own);
        return { ...own, outside: "zone", neighbour: names[(index + 1) % count] };
      }),
    ),
    windows: eachRoom((zone) =>
      CASE_600.windows.map((window) => ({
        ...window,
        name: `${zone} ${window.name}`,
        surface: `${zone} south`,
      })),
    ),
  };
}

/** Four such rooms with open doors, cracks, and windows that open when it is warm. */
export function airedHouse() {
  const house = terrace(4);
  return {
    ...house,
    rules: [{ name: "airing", indoorAbove: 23, coolerOutside: true }],
    openings: house.zones.flatMap(({ name }) => [
      { on: `${name} south 1`, openShare: 0.45, leakage: 0.005, when: "airing" },
      { on: `${name} northa`, openShare: 0, leakage: 0.005 },
      { on: `${name} east`, width: 0.8, height: 2.1 },
    ]),
  };
}
