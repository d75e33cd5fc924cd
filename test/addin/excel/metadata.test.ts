import { BASE_URL } from "../../../addin/excel/site/addresses";
import { metadataOf } from "../../../addin/excel/site/metadata";
import { referencePage } from "../../../addin/excel/site/reference";
import { loadFormulas } from "../../../functions/catalogue";
import {
  flag,
  formula,
  keyword,
  LANGUAGES,
  list,
  quantity,
  remaining,
  sourceDocument,
} from "../../../functions/formula";

const label = { en: "Label <b>", es: "Rótulo" };
const sample = formula({
  id: "X.SAMPLE",
  summary: { en: "A sample", es: "Una muestra" },
  source: sourceDocument("Test").clause("1"),
  args: {
    area: quantity({ label, unit: "m²", above: 0 }),
    use: keyword({ label, options: { kitchen: { es: "Cocina" }, bath: { es: "Baño" } } }),
    share: keyword({ label, options: [0.5, 1] }),
    heated: flag({ label }).default(true),
    flows: list(quantity({ label })).optional(),
    rest: remaining({ label }),
  },
  unit: "L/s",
  spills: "column",
  example: [2, "bath", 1],
  compute: ({ area }) => [area],
});

test("describes each kind of argument so that Excel passes it on unread", () => {
  const { functions, enums } = metadataOf([sample], "es");
  const [{ parameters, ...entry }] = functions;
  expect(entry).toEqual({
    ...{ id: "X.SAMPLE", name: "X.SAMPLE", description: "Una muestra (L/s)" },
    helpUrl: `${BASE_URL}reference/es.html#X.SAMPLE`,
    result: { type: "any", dimensionality: "matrix" },
  });
  expect(parameters[0].description).toBe("Rótulo: un número > 0 (m²)");
  expect(parameters.map(({ description, ...rest }) => rest)).toEqual([
    { name: "area", type: "any", dimensionality: "scalar" },
    { name: "use", type: "string", dimensionality: "scalar", customEnumId: enums[0].id },
    { name: "share", type: "any", dimensionality: "scalar" },
    { name: "heated", type: "any", dimensionality: "scalar", optional: true },
    { name: "flows", type: "any", dimensionality: "matrix", optional: true },
    { name: "rest", type: "any", dimensionality: "matrix", optional: true, repeating: true },
  ]);
  expect(enums[0].values[0]).toEqual({ name: "Cocina", stringValue: "kitchen", tooltip: "Cocina" });
});

test("the reference escapes its texts and works its example", () => {
  const page = referencePage([sample], "en");
  expect(page).not.toContain("<b>");
  expect(page).toContain("<samp>{2} L/s</samp>");
});

describe.each(LANGUAGES)("the catalogue in %s", (language) => {
  let formulas, metadata;
  beforeAll(async () => {
    formulas = await loadFormulas();
    metadata = metadataOf(formulas, language);
  });

  test("keeps to Excel's rules", () => {
    expect(metadata.functions.length).toBe(formulas.length);
    const broken = metadata.functions.filter(({ id, description, parameters }) => {
      const firstOptional = parameters.findIndex(({ optional }) => optional);
      return (
        !/^[A-Z][A-Z0-9_.]{2,127}$/.test(id) ||
        [description, ...parameters.map((each) => each.description)].some(
          (text) => text.length > 255,
        ) ||
        (firstOptional >= 0 && parameters.slice(firstOptional).some(({ optional }) => !optional))
      );
    });
    expect(broken.map(({ id }) => id)).toEqual([]);
  });

  test("differs from English only in its words", () => {
    const wordless = (value) =>
      JSON.stringify(value, (key, part) =>
        ["description", "helpUrl"].includes(key) ? undefined : (part?.stringValue ?? part),
      );
    expect(wordless(metadata)).toBe(wordless(metadataOf(formulas, "en")));
  });

  test("has an anchor for every help link", () => {
    const anchors = [...referencePage(formulas, language).matchAll(/<section id="([^"]+)"/g)];
    expect(anchors.map(([, id]) => id)).toEqual(
      metadata.functions.map(({ helpUrl }) => helpUrl.split("#")[1]),
    );
  });
});
