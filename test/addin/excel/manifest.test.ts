import { DOMParser } from "@xmldom/xmldom";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { BASE_URL, metadataFile } from "../../../addin/excel/site/addresses";
import { languageOf } from "../../../functions/formula";

const ROOT = join(__dirname, "../../..");
const text = readFileSync(join(ROOT, "manifest.xml"), "utf8");
const manifest = new DOMParser().parseFromString(text, "text/xml");
const all = (tag, within = manifest) => [...within.getElementsByTagName(tag)];
const resources = new Map(
  all("*", all("Resources")[0])
    .filter((each) => each.hasAttribute("id"))
    .map((each) => [each.getAttribute("id"), each]),
);
const resourceOf = (element) => resources.get(element.getAttribute("resid"));
const valueOf = (element) => resourceOf(element).getAttribute("DefaultValue");
const built = (url) => readFileSync(join(ROOT, "dist/excel", url.slice(BASE_URL.length)));

test("keeps the identity that workbooks are tied to", () => {
  expect(all("Id")[0].textContent).toBe("6f0d3c1e-8b52-4a7d-9e34-5c2a71b9d480");
  expect(all("Version")[0].textContent).toBe("1.0.0.0");
  expect(valueOf(all("Namespace")[0])).toBe("TERMO");
});

test("functions, commands and the pane share one long-lived runtime", () => {
  const [runtime] = all("Runtime");
  expect(runtime.getAttribute("lifetime")).toBe("long");
  const pages = [
    ...all("FunctionFile"),
    ...["Page", "Action"].flatMap((tag) => all("SourceLocation", all(tag)[0])),
  ];
  expect(pages.map(resourceOf)).toEqual(Array(3).fill(resourceOf(runtime)));
  expect(all("TaskpaneId")).toEqual([]);
});

test("every resource is defined and used, with an id that Office accepts", () => {
  const used = all("*").flatMap((each) => each.getAttribute("resid") ?? []);
  expect(new Set(used)).toEqual(new Set(resources.keys()));
  expect(used.filter((id) => id.length > 32)).toEqual([]);
});

test("every address is a built file, and each icon has its size", () => {
  const urls = [...text.matchAll(/Value="(https?:[^"]+)"/g)].map(([, url]) => url);
  expect(urls.filter((url) => !url.startsWith(BASE_URL) || built(url).length === 0)).toEqual([]);
  for (const image of all("bt:Image").filter((each) => each.hasAttribute("size"))) {
    const png = built(valueOf(image));
    const size = Number(image.getAttribute("size"));
    expect([png.readUInt32BE(16), png.readUInt32BE(20)]).toEqual([size, size]);
  }
});

test("each Spanish and Portuguese locale gets its own functions.json", () => {
  const metadata = resourceOf(all("SourceLocation", all("Metadata")[0])[0]);
  const overrides = all("bt:Override", metadata);
  const locales = overrides.map((each) => each.getAttribute("Locale"));
  expect(locales).toEqual(expect.arrayContaining(["es-ES", "es-MX", "pt-PT", "pt-BR"]));
  expect(overrides.map((each) => each.getAttribute("Value"))).toEqual(
    locales.map((locale) => BASE_URL + metadataFile(languageOf(locale))),
  );
});
