import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { program } from "../../addin/cli/program";
import * as library from "../../functions";
import { loadTemplates } from "../../templates/catalogue";
import { fieldsOf, isInput } from "../../templates/language/fields";

export const INTERFACE = join(__dirname, "interface.txt");

/** A longer list is a table of places, which its scheme's tests cover. */
const MOST_KEYWORDS = 60;

function describeArguments(prefix, specs) {
  return Object.entries(specs).flatMap(
    ([name, { optional, choices = [], columns = {} }], index) => {
      const subject = `${prefix} ${index + 1}:${name}`;
      const keywords =
        choices.length > MOST_KEYWORDS ? [] : choices.map(({ key }) => encodeURI(key));
      return [
        [subject, [...(optional ? ["?"] : []), ...keywords]],
        ...describeArguments(subject, columns),
      ];
    },
  );
}

function describeExports(prefix, exports) {
  const isNamespace = (value) => typeof value === "object" && !Array.isArray(value);
  return [
    [prefix, Object.keys(exports)],
    ...Object.entries(exports).flatMap(([name, value]) =>
      isNamespace(value) ? describeExports(`${prefix}.${name}`, value) : [],
    ),
  ];
}

/** Each subject that users can name, with the words that it takes. "?" marks an optional argument. */
export async function currentInterface() {
  const functions = (await library.loadFormulas()).flatMap(({ id, args }) => {
    const specs = Object.entries(args).map(([name, { spec }]) => [name, spec]);
    const required = specs.filter(([, spec]) => !spec.optional).length;
    return [[id, [`needs-${required}`]], ...describeArguments(id, Object.fromEntries(specs))];
  });
  const commands = [program, ...program.commands].map((command) => [
    `termo ${command.name()}`,
    command.options.flatMap(({ short, long }) => [short, long].filter(Boolean)),
  ]);
  const templates = (await loadTemplates()).map((template) => {
    const inputs = [...fieldsOf(template).cells.values()].filter(isInput);
    return [`template ${template.id}`, [...inputs.map(({ key }) => key), ...template.headline]];
  });
  return new Map([...functions, ...describeExports("library", library), ...commands, ...templates]);
}

export function promisedInterface() {
  const lines = existsSync(INTERFACE) ? readFileSync(INTERFACE, "utf8").split("\n") : [];
  return new Map(
    lines.filter(Boolean).map((line) => {
      const [subject, words = ""] = line.split(" = ");
      return [subject, words.split(" ").filter(Boolean)];
    }),
  );
}
