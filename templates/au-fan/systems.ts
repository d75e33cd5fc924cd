import { efficiency, flow } from "../../functions/australia/ncc/arguments";
import { fanMinEff, fanType } from "../../functions/australia/ncc/fans";
import { flag, keyword } from "../../functions/formula";
import { heading, input, note, question, result, table, verdict } from "../language";
import {
  atMost,
  countOf,
  echo,
  nccSheet,
  PER_CENT,
  projectInformation,
  sumOf,
  uniqueName,
  words,
} from "../ncc-parts";

const OPENINGS = { free: { en: "Free" }, ducted: { en: "Ducted" } };
const IS_COVERED = "[@role=general|explosion-proof]";

export const APPLIES = { when: "[@fanDetails.applies=yes]" };

const role = keyword({
  label: { en: "Role" },
  options: {
    general: { en: "Any other fan" },
    "explosion-proof": { en: "Explosion proof" },
    unducted: { en: "Unducted unit" },
    kitchen: { en: "Kitchen exhaust" },
    smoke: { en: "Smoke spill only" },
    process: { en: "Process" },
  },
});

export const allSystems = nccSheet("All Systems", "Fan System: All Systems", undefined, [
  projectInformation,
  heading("Systems"),
  table(
    "fans",
    {
      tag: uniqueName("Fan Tag", "fans", "tag"),
      description: input(words("System Description").optional(), { width: 18 }),
      flow,
      role,
      type: fanType,
      inlet: keyword({ label: { en: "Fan Inlet" }, options: OPENINGS }),
      outlet: keyword({ label: { en: "Fan Outlet" }, options: OPENINGS }),
      fouling: flag({ label: { en: "Fouling Risk" } }),
    },
    {
      rules: [
        { holds: "OR(NOT([@role=unducted]), [@flow]<1000)", message: "exempt only under 1000 L/s" },
        {
          holds: `OR(NOT(${IS_COVERED}), ${countOf("segments.fan", "tag")}>0)`,
          message: "needs an index run",
        },
      ],
    },
  ),
  note(
    "Unducted units under 1000 L/s, kitchen exhaust, smoke spill and process fans are exempt from J5.4. An explosion-proof fan is exempt from the least efficiency only.",
  ),
]);

const covered = { when: IS_COVERED };
const isRated = { when: "[@role=general]" };

export const fanDetails = nccSheet(
  "Fan Details",
  "Fan System: Fan Details",
  "Fan grades and coefficients: NCC 2022, Tables J6D5a to c.",
  [
    heading("Fan Details"),
    table(
      "fanInputs",
      {
        name: echo("Fan Tag", "tag"),
        pressure: input(fanMinEff.args.pressure, { ...covered, label: "Design Static Pressure" }),
        power: input(fanMinEff.args.power, covered),
        efficiency: input(efficiency, { ...covered, ...PER_CENT, label: "System Efficiency" }),
        connections: input(flag({ label: { en: "Bends and tees as wide as their duct" } }), {
          ...covered,
          width: 12,
        }),
        vanes: input(flag({ label: { en: "Elbows have vanes or a long radius" } }), {
          when: `AND(${IS_COVERED}, [@fouling=no])`,
          width: 12,
        }),
        otherRuns: input(flag({ label: { en: "Flexible duct within 6 m in other runs" } }), {
          ...covered,
          width: 12,
        }),
      },
      {
        follows: "fans",
        rules: [
          {
            holds: 'OR(NOT([@role=general]), N([@pressure])<=200, [@power]<>"")',
            message: "needs the motor power",
          },
        ],
      },
    ),
    note(
      "The design pressure allows for dirty filters, inlet and outlet losses and margins. Give the efficiency at full load: static for installations A and C, total for B and D.",
    ),
    heading("Component Level Compliance"),
    table(
      "fanDetails",
      {
        name: echo("Fan Tag", "tag"),
        applies: question("J5.4 applies", IS_COVERED),
        calculated: result("Calculated Static Pressure", sumOf("drops.drop", "drops.tag", "tag"), {
          ...covered,
          unit: "Pa",
          decimals: 1,
        }),
        installation: result(
          "Installation",
          'IF([@inlet=free], IF([@outlet=free], "A", "B"), IF([@outlet=free], "C", "D"))',
          { width: 12 },
        ),
        required: result(
          "Required Efficiency",
          "TERMO.AU.NCC_FAN_MIN_EFF([@pressure], [@type], [@installation], [@power])",
          { ...isRated, ...PER_CENT },
        ),
        ok: verdict("Efficiency Result", atMost("[@required]", "[@efficiency]"), isRated),
        enough: question("Design covers calculated", atMost("[@calculated]", "[@pressure]"), {
          ...covered,
          width: 12,
        }),
      },
      { follows: "fanInputs" },
    ),
  ],
);
