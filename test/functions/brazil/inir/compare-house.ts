import { indicatorsOf } from "../../../../functions/brazil/inir/simulation/indicators";
import { USUAL_ASSUMPTIONS } from "../../../../functions/brazil/inir/simulation/assumptions";
import { operated } from "../../../../functions/brazil/inir/simulation/operation";
import { simulate } from "../../../../functions/simulation";
import { florianopolis, labeeeHouse, wholeDwelling } from "./labeee-house";

// Prints the table of docs/schemes/br-inir.md: the ventilated house, with one component changed at a time.

const [house, weather] = [labeeeHouse(), florianopolis()];
const building = operated(house, "ventilated", USUAL_ASSUMPTIONS);
const floorsOn = (change) => ({
  ...building,
  grounds: [],
  surfaces: building.surfaces.map((each) =>
    each.outside === "ground" ? { ...each, neighbour: undefined, ...change } : each,
  ),
});

const VARIANTS = {
  "as specified": building,
  "suburban wind": { ...building, settings: { terrain: "suburb" } },
  "open-country wind": { ...building, settings: { terrain: "country" } },
  "no heat to the soil": floorsOn({ outside: "adiabatic" }),
  "soil at 20.9 °C": floorsOn({ outside: "temperature", temperature: 20.9 }),
};

for (const [name, variant] of Object.entries(VARIANTS)) {
  const { zones, balance } = simulate(variant, weather);
  const rooms = house.uses
    .slice(0, 3)
    .map((use, index) => indicatorsOf(zones[index].hourly, use, { low: 18, high: 26 }));
  const { phft, hot, highest } = wholeDwelling(rooms);
  const summer = Object.entries(balance).map(([term, [jan, feb, mar, ...rest]]) => [
    term,
    Math.round(jan + feb + mar + rest[8]),
  ]);
  const terms = summer.filter(([, kWh]) => kWh !== 0).map((term) => term.join(" "));
  process.stdout.write(
    `${name}: PHFT ${phft.toFixed(4)}, hot ${hot.toFixed(3)}, Tomax ${highest.toFixed(2)}; ${terms.join(", ")}\n`,
  );
}
