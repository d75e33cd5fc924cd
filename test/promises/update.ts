// Adds what is new to the promises. It never removes or rewrites one.
import { writeFileSync } from "node:fs";
import { currentInterface, INTERFACE, promisedInterface } from "./interface";

async function main() {
  const promised = promisedInterface();
  for (const [subject, words] of await currentInterface()) {
    promised.set(subject, [...new Set([...(promised.get(subject) ?? []), ...words])]);
  }
  const lines = [...promised].map(([subject, words]) =>
    words.length > 0 ? `${subject} = ${words.join(" ")}\n` : `${subject}\n`,
  );
  writeFileSync(INTERFACE, lines.join(""));
}

void main().then(() => process.exit());
