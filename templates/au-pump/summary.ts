import { form, heading, note, result, signature, table, verdict, type Cell } from "../language";
import { allPass, atMost, echo, nccSheet, PER_CENT, satisfies, sumOf } from "../ncc-parts";

const weighted = (column: string): string =>
  `SUMPRODUCT(--([drops.tag]=[@tag]), [drops.counted], [drops.${column}])/[@length]`;
const GRADIENT = { when: "[@length]>0", unit: "Pa/m", decimals: 1 };
const HAS_SYSTEM = { when: 'AND([@length]>0, [@required]<>"")' };

const excess = (label: string, column: number): Cell =>
  result(
    label,
    `INDEX(TERMO.AU.NCC_PUMP_SYSTEM([@average], [@limit], [@efficiency], [@required]), 1, ${column})`,
    { ...HAS_SYSTEM, ...PER_CENT },
  );

export const summary = nccSheet(
  "Summary",
  "Pump System: Summary",
  "Pressure drop limits: NCC 2022, Tables J6D8a to d. EEI and MEI limits: the 2019 handbook.",
  [
    form({ summaryProject: result("Building Name and Description", "[project]", { width: 44 }) }),
    heading("Component Level Satisfaction"),
    table(
      "components",
      {
        name: echo("Pump Tag", "tag"),
        length: result("Length Counted", sumOf("drops.counted", "drops.tag", "tag"), {
          unit: "m",
          decimals: 1,
        }),
        average: result("Average Pressure Drop", weighted("drop"), GRADIENT),
        limit: result("Maximum Pressure Drop", weighted("limit"), GRADIENT),
        pipeOk: verdict("Pipe", `IF([@length]>0, ${atMost("[@average]", "[@limit]")}, TRUE)`),
        pumpOk: verdict("Pump", "[@pumpDetails.ok=yes]"),
        ok: verdict("Overall", "AND([@pipeOk=yes], [@pumpOk=yes])"),
      },
      { follows: "pumpDetails" },
    ),
    heading("System Level Satisfaction"),
    table(
      "systems",
      {
        name: echo("Pump Tag", "tag"),
        onPipe: excess("Pipe", 1),
        onPump: excess("Pump", 2),
        onPower: excess("Motor Power", 3),
        ok: verdict("Overall", "ROUND([@onPower], 9)<0", HAS_SYSTEM),
      },
      { follows: "components" },
    ),
    note(
      "Each percentage is the excess over a system that just meets every component limit. A pump complies at either level.",
    ),
    heading("Result"),
    table(
      "results",
      {
        name: echo("Pump Tag", "tag"),
        ok: verdict("Complies", "OR([@components.ok=yes], [@systems.ok=yes])"),
        summary: result("Summary", satisfies("[@ok=yes]", "J5.7"), { width: 24 }),
      },
      { follows: "systems" },
    ),
    form({
      verdict: verdict("All pump systems", allPass("results"), { strong: true }),
      outcome: result("Result", satisfies("[verdict=yes]", "J5.7"), { width: 24 }),
    }),
    signature,
  ],
);
