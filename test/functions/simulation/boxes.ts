/** Combined coefficients of 8 inside and 25 outside, and air of fixed density: all is linear. */
export const LINEAR = {
  ...{ innerConvection: 8, innerRadiation: 0, outerConvection: 25, outerRadiation: 0 },
  ...{ airDensity: 1.2, airSpecificHeat: 1000 },
};

export const BRICK = { thickness: 0.2, conductivity: 0.8, density: 1800, specificHeat: 900 };

/** One zone behind one wall of 10 m², for a few days. */
export function oneWall(layers, { zone = {}, settings = {}, ...rest } = {}) {
  return {
    settings: { ...LINEAR, days: 2, warmUpDays: 20, ...settings },
    zones: [{ name: "room", volume: 100, ...zone }],
    constructions: [{ name: "wall" }],
    layers: layers.map((layer) => ({ construction: "wall", ...layer })),
    surfaces: [
      {
        name: "south",
        zone: "room",
        construction: "wall",
        tilt: 90,
        azimuth: 180,
        width: 4,
        height: 2.5,
      },
    ],
    ...rest,
  };
}

export const last = (series) => series[series.length - 1];
