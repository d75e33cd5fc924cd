import { TABLES } from "../../functions/simulation/building/building";
import { SETTINGS } from "../../functions/simulation/building/settings";
import { OUTLINES } from "../../templates/building-sheets/outline";

export const REFERENCE_HEADING = "## Reference\n";

function line([column, { spec }]) {
  const blank = spec.default === undefined ? "optional" : `default ${spec.default}`;
  const takes = spec.kind === "flag" ? "true or false" : spec.allowed.en;
  const facts = [spec.kind !== "text" && takes, spec.optional ? blank : "**needed**"];
  return `- \`${column}\`, ${spec.label.en}: ${facts.filter(Boolean).join("; ")}`;
}

function section(name, hint, columns) {
  return [`### ${name}`, hint, Object.entries(columns).map(line).join("\n")].join("\n\n");
}

function hintOf({ hint, details }) {
  if (!details) return hint.en;
  const columns = details.columns.map((column) => `\`${column}\``).join(", ");
  return `${hint.en} On the sheets, the table \`${details.name}\` holds ${columns}.`;
}

/** The end of docs/building.md, from the definitions of the tables. */
export function buildingReference() {
  return `${[
    "Made from the definitions by `UPDATE_DOCS=1 npx jest test/templates/building-sheets`.",
    section(
      "settings",
      "On the sheets, `name` is `buildingName` and `days` is `runDays`.",
      SETTINGS,
    ),
    ...Object.entries(TABLES).map(([name, columns]) =>
      section(name, hintOf(OUTLINES[name]), columns),
    ),
  ].join("\n\n")}\n`;
}
