import { readFileSync } from "node:fs";
import { planFilling, readImport } from "../../templates/document/imports";
import { template } from "../../templates/es-certificate";
import { readCertificate } from "../../templates/es-certificate/read-certificate";
import { OFFICE } from "../support/certificate";
import { dataFile, describeWithData } from "../support/needs";
import { openTemplate } from "../support/templates";

jest.setTimeout(300_000);

const read = (xml) => readCertificate(Buffer.from(xml), "a.xml");

describe("the reader", () => {
  test("leaves blank what has no value, and finds the territory by the postcode", () => {
    expect(read(OFFICE)).toMatchObject({
      ...{ use: "premises", zone: "alpha3", territory: "canarias", edition: "2016" },
      ...{ acsFlow: null, acsDemand: null, address: "Peña & Cía", electricBalance: "credit" },
      carriers: [{ fuel: "electricity", whole: 55, declaredPrimary: 2.924 }],
    });
  });

  test.each([
    ["UTF-16", Buffer.from(`\ufeff${OFFICE}`, "utf16le")],
    ["Latin-1", Buffer.from(OFFICE, "latin1")],
    [
      "a stray byte",
      Buffer.concat([Buffer.from(`${OFFICE}<!-- ñ `), Buffer.from("é -->", "latin1")]),
    ],
    ["a blank first line", `\r\n${OFFICE}`],
    ["prefixes", OFFICE.replace(/<(\/?)(?=[A-Z])/g, "<$1c:")],
    ["decimal commas", OFFICE.replace(/>(\d+)\.(\d\d)</g, ">$1,$2<")],
  ])("reads %s alike", (_, bytes) => expect(read(bytes)).toEqual(read(OFFICE)));

  test.each([
    [OFFICE.replace('"2.1"', '"3.0"'), /version 3\.0 of the format/],
    ["<Certificado><DatosEdificio/><DatosCertificado/></Certificado>", /version 3\.0/],
    ["<html><body/></html>", /not an energy certificate: its root is "html"/],
    ['<DatosEnergeticosDelEdificio version="2.0"/>', /not a whole certificate/],
    ["%PDF-1.7", /not XML/],
    ["", /not XML/],
    [OFFICE.slice(0, 900), /damaged or cut short/],
    [
      OFFICE.replace("?>", '?><!DOCTYPE a [<!ENTITY b "c">]>').replace("=1+1", "&b;"),
      /never expands/,
    ],
    [OFFICE.replace("=1+1", "&b;"), /undefined entity/],
    ["<a>".repeat(50), /more than 40 levels/],
    [
      OFFICE.replace("100.00", "cien"),
      /line \d+, DatosGeneralesyGeometria\/SuperficieHabitable: "cien" is not a number/,
    ],
    [OFFICE.replace("<Global>34.92</Global>", "$&<Global>3</Global>"), /twice/],
  ])("refuses file %#, and says why", (xml, message) => expect(() => read(xml)).toThrow(message));

  test("refuses a huge file unread", async () => {
    const file = { name: "big.xml", size: 2 ** 30, arrayBuffer: jest.fn() };
    await expect(readImport(template.imports.certificate, file)).rejects.toThrow(
      "big.xml: is larger than the limit of 50 MB",
    );
    expect(file.arrayBuffer).not.toHaveBeenCalled();
  });
});

let book;
beforeAll(async () => {
  book = await openTemplate(template);
});
const load = async (xml) => (await planFilling(book.document, read(xml))).apply();

test("the example's one wrong letter is marked", async () => {
  expect(
    await book.values("differences", "coolingDemandLetterRecomputed", "coolingDemandLetterCheck"),
  ).toEqual({
    differences: 1,
    coolingDemandLetterRecomputed: "D",
    coolingDemandLetterCheck: "No cumple",
  });
});

test("a tertiary certificate replaces the example whole, and its names stay text", async () => {
  await load(OFFICE);
  expect(await book.problems()).toEqual([]);
  expect(
    await book.values(
      "buildingName",
      "cadastre",
      "opaque.name",
      "municipality",
      "uaOpaque",
      "emissionsRecomputed",
      "emissionsLetterRecomputed",
      "emissionsLimitERecomputed",
      "lightingEmissionsLetterCheck",
      "measureRatings.emissionsRecomputed",
    ),
  ).toEqual({
    ...{ buildingName: "=1+1", cadastre: "0012345E67", "opaque.name": "+A1", municipality: null },
    uaOpaque: expect.closeTo(1.19, 9),
    emissionsRecomputed: expect.closeTo(45 * 0.776, 9),
    ...{
      emissionsLetterRecomputed: "C",
      emissionsLimitERecomputed: 64,
      lightingEmissionsLetterCheck: "—",
    },
    "measureRatings.emissionsRecomputed": "B",
  });
});

test("a value rounded up to a limit may keep the better letter, and a higher one may not", async () => {
  await book.set({ emissions: 40 });
  expect(await book.value("emissionsLetterCheck")).toBe("Cumple");
  await book.set({ emissions: 40.01 });
  expect(await book.value("emissionsLetterCheck")).toBe("No cumple");
});

test("with a zone that it does not know, nothing is said to match", async () => {
  await load(OFFICE.replace("alfa3", "Z9"));
  expect(await book.value("differences")).toBeNull();
  expect((await book.problems()).map(({ key }) => key)).toContain("zone");
});

describeWithData("the certificate written by HULC", () => {
  const hulc = () => readFileSync(dataFile("es/certificate-hulc-example-v20.xml"), "utf8");

  test("matches in every figure, letter and limit", async () => {
    await load(hulc());
    expect(await book.problems()).toEqual([]);
    expect(await book.values("matches", "differences", "emissionsLimitFRecomputed")).toEqual({
      matches: 41,
      differences: 0,
      emissionsLimitFRecomputed: 73.4,
    });
    expect((await book.column("opaque.name")).filter(Boolean)).toHaveLength(27);
  });

  test.each([
    [
      "<Global>0.97<",
      "<Global>25.97<",
      {
        emissionsCheck: "No cumple",
        emissionsLetterRecomputed: "D",
        emissionsLetterCheck: "No cumple",
      },
    ],
    [
      "<Calefaccion>14.86<",
      "<Calefaccion>514.86<",
      { heatingEmissionsCheck: "No cumple", emissionsOutcomeRecomputed: "B" },
    ],
    ["<B>13.10<", "<B>13.20<", { emissionsLimitBCheck: "No cumple", differences: 1 }],
    ["<BiomasaPellet>0.085<", "<BiomasaPellet>0.034<", { figureDifferences: 1 }],
  ])("shows the difference when %s becomes %s", async (before, after, cells) => {
    await load(hulc().replace(before, after));
    expect(await book.values(...Object.keys(cells))).toEqual(cells);
  });
});
