import { efficiency, positive, share } from "../../functions/australia/ncc/arguments";
import { pipePdMax, pumpSystem } from "../../functions/australia/ncc/pumps";
import { keyword } from "../../functions/formula";
import { heading, input, note, table, verdict } from "../language";
import {
  atMost,
  countOf,
  echo,
  nccSheet,
  PER_CENT,
  projectInformation,
  uniqueName,
  words,
} from "../ncc-parts";

const { network, speed, hours } = pipePdMax.args;

export const allSystems = nccSheet("All Systems", "Pump System: All Systems", undefined, [
  projectInformation,
  heading("Systems"),
  table("pumps", {
    tag: uniqueName("Pump Tag", "pumps", "tag", [
      { holds: `${countOf("pipes.pump", "tag")}>0`, message: "needs an index run" },
    ]),
    description: input(words("System Description").optional(), { width: 18 }),
    network,
    speed,
    hours,
    configuration: keyword({
      label: { en: "Pump Configuration" },
      options: { circulator: { en: "Circulator" }, other: { en: "Other Pump" } },
    }),
  }),
  note(
    "A non-distributive system has no branches and one flow throughout. A circulator is a glandless pump in a closed loop, under 2.5 kW of hydraulic power.",
  ),
]);

const circulator = { when: "[@configuration=circulator]" };

export const pumpDetails = nccSheet(
  "Pump Details",
  "Pump System: Pump Details",
  "EEI and MEI limits: the 2019 handbook, J5.7(b) and (c).",
  [
    heading("Component Level Satisfaction"),
    table(
      "pumpDetails",
      {
        name: echo("Pump Tag", "tag"),
        design: input(words("Pump Design, Stages and Speed").optional(), { width: 30 }),
        hydraulicPower: input(
          positive("Hydraulic Power", undefined, "kW", { below: 2.5 }),
          circulator,
        ),
        eei: input(positive("Energy Efficiency Index", "EEI"), {
          ...circulator,
          note: "at most 0.27.",
        }),
        mei: input(share("Minimum Efficiency Index", "MEI"), {
          when: "[@configuration=other]",
          note: "at least 0.4.",
        }),
        efficiency: input(efficiency.optional(), PER_CENT),
        required: input(pumpSystem.args.required.optional(), {
          ...PER_CENT,
          note: "by Regulation (EU) 547/2012, from the supplier. With the efficiency, it opens the system level.",
        }),
        ok: verdict(
          "Pump Component",
          `IF(${circulator.when}, ${atMost("[@eei]", "0.27")}, ${atMost("0.4", "[@mei]")})`,
        ),
      },
      {
        follows: "pumps",
        rules: [
          { holds: 'OR([@required]="", [@efficiency]<>"")', message: "needs the efficiency" },
        ],
      },
    ),
  ],
);
