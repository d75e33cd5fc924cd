import { mean } from "../../../functions/formula";
import { simulate } from "../../../functions/simulation";
import { underStandardConditions } from "../../../functions/spain/calener/simulation/conditions";
import { improved } from "../../../functions/spain/ce3x/simulation/demands";
import { oneZone } from "../../../functions/spain/ce3x/simulation/one-zone";
import { DEFAULT_ELEMENTS } from "../../../functions/spain/ce3x/tables/defaults";
import { builtInYear } from "../../../functions/weather/normals/places";

const opaque = Object.keys(DEFAULT_ELEMENTS).map((element) => ({
  ...{ name: element, element, orientation: "s", area: 20, adjustment: 1, mass: 200 },
  u: element.startsWith("party") ? 0 : 1,
}));
const window = {
  host: "wall",
  area: 4,
  glassU: 3,
  frameU: 3,
  frameShare: 0.2,
  g: 0.7,
  absorptance: 0.5,
  shade: 1,
};
const envelope = {
  area: 100,
  storeyHeight: 2.5,
  partitionMass: 200,
  opaque,
  windows: [window],
  bridges: [{ psi: 0.5, length: 20 }],
};

test("in steady dark weather, every kind of element loses what its U says", () => {
  const year = builtInYear("CTE D3");
  const constant = (value) => new Float64Array(8760).fill(value);
  const dark = Object.fromEntries(
    ["globalHorizontal", "directNormal", "diffuseHorizontal", "temperature"].map((name) => [
      name,
      constant(0),
    ]),
  );
  const weather = {
    ...year,
    ...dark,
    dewPoint: constant(-5),
    skyInfrared: constant(5.67e-8 * 273.15 ** 4),
  };
  const project = {
    building: oneZone(envelope, 0),
    spaces: [{ profile: "residential" }],
    airChanges: 0,
  };
  const { settings } = underStandardConditions(project, weather);
  const zones = [{ ...project.building.zones[0], heating: 20, senses: "operative" }];
  const [{ hourly }] = simulate({ ...project.building, settings, zones }, weather).zones;
  const conductance = 14 * 20 - 4 + 4 * 3 + 10;
  // The standard inner convection of 2 W/m²K is a little weaker than the film within a U.
  expect(Math.abs(mean(hourly.heating.subarray(4000, 5000)) / 20 / conductance - 1)).toBeLessThan(
    0.1,
  );
});

test("an improvement never makes an element worse", () => {
  const better = improved({ ...envelope, airChanges: 0.63 }, { wallU: 0.3, roofU: 2, glassU: 1.1 });
  expect(better.opaque.filter(({ u }) => u !== 1 && u !== 0)).toMatchObject([
    { element: "wall", u: 0.3 },
  ]);
  expect(better).toMatchObject({ airChanges: 0.63, windows: [{ glassU: 1.1, frameU: 3, g: 0.7 }] });
});
