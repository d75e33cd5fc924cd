import {
  form,
  heading,
  note,
  result,
  signature,
  table,
  verdict,
  warning,
  type Cell,
} from "../language";
import { allPass, atMost, echo, nccSheet, PER_CENT, satisfies, sumOf } from "../ncc-parts";
import { APPLIES } from "./systems";

const PASCALS = { ...APPLIES, unit: "Pa", decimals: 1 };
const ofThisFan = '[drops.tag], "="&[@tag]';
const ofParts = (values: string, part: string): string =>
  `SUMIFS([drops.${values}], ${ofThisFan}, [drops.part], [segments.component#${part}])`;

const HAS_ALLOWANCE = {
  when: "AND([@fanDetails.applies=yes], OR(NOT([@role=general]), N([@required])>0))",
};
const excess = (label: string, formula: string): Cell =>
  result(label, formula, { ...HAS_ALLOWANCE, ...PER_CENT });

export const summary = nccSheet(
  "Summary",
  "Fan System: Summary",
  "Component limits: the 2019 handbook, Table 13.1. Fan constants: NCC 2022, Tables J6D5a to c.",
  [
    form({ summaryProject: result("Building Name and Description", "[project]", { width: 44 }) }),
    heading("Total Results"),
    table(
      "totals",
      {
        name: echo("Fan Tag", "tag"),
        duct: result(
          "Straight Duct, Calculated",
          `${ofParts("drop", "duct")}+${ofParts("drop", "flex")}`,
          PASCALS,
        ),
        ductAllowed: result(
          "Straight Duct, Allowable",
          sumOf("drops.straight", "drops.tag", "tag"),
          PASCALS,
        ),
        fittings: result("Fittings, Calculated", "[@calculated]-[@duct]", PASCALS),
        fittingsAllowed: result(
          "Fittings, Allowable",
          `${sumOf("drops.allowed", "drops.tag", "tag")}-[@ductAllowed]`,
          PASCALS,
        ),
        flexible: result("Flexible Duct", ofParts("straight", "flex"), { ...PASCALS, unit: "m" }),
      },
      { follows: "fanDetails" },
    ),
    heading("Component Level"),
    table(
      "components",
      {
        name: echo("Fan Tag", "tag"),
        ductOk: verdict("Straight Duct", atMost("[@duct]", "[@ductAllowed]"), APPLIES),
        fittingsOk: verdict(
          "Fittings",
          `AND([@connections=yes], ISNUMBER([@fittingsAllowed]), COUNTIFS(${ofThisFan}, [drops.ok], [drops.ok#no])=0)`,
          APPLIES,
        ),
        vanesOk: verdict("Turning Vanes", "OR([@fouling=yes], [@vanes=yes])", APPLIES),
        flexibleOk: verdict(
          "Flexible Duct",
          `AND([@otherRuns=yes], ${atMost("[@flexible]", "6")})`,
          APPLIES,
        ),
        runOk: verdict(
          "Index Run",
          "AND([@ductOk=yes], [@fittingsOk=yes], [@vanesOk=yes], [@flexibleOk=yes])",
          APPLIES,
        ),
        fanOk: verdict("Fan", "NOT([@fanDetails.ok=no])", APPLIES),
        ok: verdict("Overall", "AND([@runOk=yes], [@fanOk=yes])", APPLIES),
      },
      { follows: "totals" },
    ),
    heading("System Level"),
    table(
      "systems",
      {
        name: echo("Fan Tag", "tag"),
        // An explosion-proof fan has no least efficiency to exceed.
        onEfficiency: excess("Efficiency", "IF([@role=general], [@required]/[@efficiency]-1, 0)"),
        onPressure: excess("Pressure Drop", "[@calculated]/([@ductAllowed]+[@fittingsAllowed])-1"),
        onPower: excess("Motor Power", "(1+[@onEfficiency])*(1+[@onPressure])-1"),
        motor: result(
          "Motor Input Power, Calculated",
          "[@flow]*[@pressure]/[@efficiency]/1000000",
          { ...APPLIES, unit: "kW" },
        ),
        motorAllowed: result("Motor Input Power, Allowable", "[@motor]/(1+[@onPower])", {
          ...HAS_ALLOWANCE,
          unit: "kW",
        }),
        ok: verdict("Overall", "ROUND([@onPower], 9)<0", HAS_ALLOWANCE),
      },
      { follows: "components" },
    ),
    note(
      "Each percentage is the excess over a system that just meets every component limit. A fan complies at either level.",
    ),
    heading("Result"),
    table(
      "results",
      {
        name: echo("Fan Tag", "tag"),
        ok: verdict("Complies", "OR([@applies=no], [@components.ok=yes], [@systems.ok=yes])"),
        summary: result(
          "Summary",
          `IF([@applies=no], "Exempt", ${satisfies("[@ok=yes]", "J5.4")})`,
          { width: 24 },
        ),
      },
      { follows: "systems" },
    ),
    warning("lowDesignPressure", {
      holds: "COUNTIF([fanDetails.enough], [fanDetails.enough#no])=0",
      message: "A design static pressure is below the one calculated for its index run.",
      at: "fanInputs",
    }),
    form({
      verdict: verdict("All fan systems", allPass("results"), { strong: true }),
      outcome: result("Result", satisfies("[verdict=yes]", "J5.4"), { width: 24 }),
    }),
    signature,
  ],
);
