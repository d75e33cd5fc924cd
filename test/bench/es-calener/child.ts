// Bundled and run by es-calener.bench.ts. Prints the least processor times in ms, as JSON.
import { simulate } from "../../../functions/simulation";
import { assess } from "../../../functions/spain/calener/simulation/assessment";
import { underStandardConditions } from "../../../functions/spain/calener/simulation/conditions";
import { builtInYear, inClockTime } from "../../../functions/weather";
import { terrace } from "../simulation/buildings";

/** Twenty offices: ten with a heat pump each, five on ducts and five on a multisplit, and a boiler. */
function offices() {
  const { zones, surfaces, windows, constructions, layers } = terrace(20);
  const names = zones.map(({ name }) => name);
  const [single, ducted, split] = [names.slice(0, 10), names.slice(10, 15), names.slice(15)];
  const large = { heatingCapacity: 30, coolingCapacity: 30 };
  const terminals = (system, served) => served.map((zone) => ({ system, zone }));
  return {
    ...{ type: "other", zone: "D3", altitude: 667, mains: 13 },
    building: {
      ...{ zones, surfaces, constructions, layers },
      glazings: [{ name: "double", u: 2.8, g: 0.75 }],
      windows: windows.map((window) => ({ ...window, glazing: "double" })),
    },
    spaces: names.map((_, i) => ({
      profile: i % 2 ? "medium12" : "high16",
      ventilation: 1,
      lighting: 10,
      veei: 3,
      veeiLimit: 3.5,
    })),
    openings: windows.map(() => ({ permeability: 27 })),
    plant: {
      systems: [
        ...single.map((zone) => ({ name: zone, kind: "single", zone })),
        {
          name: "ducts",
          kind: "ducted",
          zone: ducted[0],
          outdoorAir: 600,
          recovery: 0.75,
          freeCooling: "enthalpy",
        },
        { name: "split", kind: "recovering" },
        { name: "water", kind: "combined" },
      ],
      units: [
        ...single.map((name) => ({ name, system: name, kind: "dx_hp" })),
        { name: "rooftop", system: "ducts", kind: "dx_hp", ...large },
        { name: "outdoor", system: "split", kind: "multisplit", ...large },
        { name: "boiler", system: "water", kind: "condensing", fuel: "gas", heatingCapacity: 60 },
      ],
      terminals: [
        ...terminals("ducts", ducted),
        ...terminals("split", split),
        ...terminals("water", names),
      ],
      hotWater: [{ name: "taps", system: "water", litres: 400 }],
      tanks: [{ system: "water" }],
    },
  };
}

const [submission, weather] = [offices(), inClockTime(builtInYear("CTE D3"))];
const building = underStandardConditions(assess(submission, weather).object, weather);
const tasks = { whole: () => assess(submission, weather), once: () => simulate(building, weather) };
const times = { whole: Infinity, once: Infinity };
for (let round = 0; round < 6; round++) {
  for (const name in tasks) {
    const start = process.cpuUsage();
    tasks[name]();
    const { user, system } = process.cpuUsage(start);
    times[name] = Math.min(times[name], (user + system) / 1000);
  }
}
console.log(JSON.stringify(times));
