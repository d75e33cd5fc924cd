import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { OFFICE } from "../../support/certificate";
import { dataFile, describeWithData } from "../../support/needs";
import { expectRefusal, scratchFolder, termo } from "./termo";

const scratch = scratchFolder();
const inScratch = (...args) => termo(args, { cwd: scratch() });

function imported(xml, ...args) {
  writeFileSync(scratch("in.xml"), xml);
  const { status, stdout, stderr } = inScratch("import", "in.xml", "--json", ...args);
  expect({ status, stderr }).toMatchObject({ status: 0 });
  return { ...JSON.parse(stdout), stderr };
}

test("a certificate joins another template's workbook", () => {
  inScratch("new", "construction", "-o", "wall.xlsx");
  expect(imported(OFFICE, "--into", "wall.xlsx", "-o", "both.xlsx")).toMatchObject({
    template: "es-certificate",
    differences: 0,
  });
  const { stdout } = inScratch("run", "both.xlsx", "-o", "again.xlsx", "--json");
  expect(JSON.parse(stdout)).toMatchObject({ emissionsLetterRecomputed_2: "C", differences_2: 0 });
});

test.each([
  ["v3.xml", OFFICE.replace('"2.1"', '"3.0"'), "v3.xml: is a certificate in version 3.0"],
  ["scan.pdf", "%PDF", "is no certificate or other file that Termo imports"],
])("%s is refused, and nothing is written", (name, content, message) => {
  writeFileSync(scratch(name), content);
  expectRefusal(inScratch("import", name, "-o", "none.xlsx"), 1, message);
  expect(existsSync(scratch("none.xlsx"))).toBe(false);
});

test("the output may not replace the input", () => {
  writeFileSync(scratch("own.xml"), OFFICE);
  expectRefusal(inScratch("import", "own.xml", "-o", "own.xml"), 2, "--force");
});

describeWithData("the certificate written by HULC", () => {
  test("matches, while an altered copy gets a mark and another letter", () => {
    const xml = readFileSync(dataFile("es/certificate-hulc-example-v20.xml"), "utf8");
    expect(imported(xml, "-o", "hulc.xlsx")).toMatchObject({
      emissionsLetterRecomputed: "A",
      matches: 41,
      differences: 0,
      stderr: "",
    });
    const altered = imported(
      xml.replace("<Global>0.97<", "<Global>25.97<"),
      "--into",
      "hulc.xlsx",
      "-o",
      "altered.xlsx",
    );
    expect(altered.figures.filter(({ check }) => check === "No cumple")).toMatchObject([
      { name: "emissions", certificate: 25.97, recomputed: expect.closeTo(0.97, 2) },
      { name: "emissionsLetter", certificate: "A", recomputed: "D" },
    ]);
    expect(altered.stderr).toContain("Replaced:");
  });
});
