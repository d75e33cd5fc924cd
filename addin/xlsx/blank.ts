import { Package, ROOT } from "./package/package";
import { NAMESPACES, PARTS } from "./package/schema";
import { element, type XmlElement } from "./package/xml";

export function blankStyles(): XmlElement {
  const record = { numFmtId: 0, fontId: 0, fillId: 0, borderId: 0 };
  const list = (name: string, ...items: XmlElement[]): XmlElement =>
    element(name, { count: items.length }, items);
  const fill = (patternType: string): XmlElement =>
    element("fill", {}, element("patternFill", { patternType }));
  return element(
    "styleSheet",
    { xmlns: NAMESPACES.main },
    list(
      "fonts",
      element("font", {}, element("sz", { val: 11 }), element("name", { val: "Calibri" })),
    ),
    list("fills", fill("none"), fill("gray125")),
    list("borders", element("border")),
    list("cellStyleXfs", element("xf", record)),
    list("cellXfs", element("xf", { ...record, xfId: 0 })),
    list("cellStyles", element("cellStyle", { name: "Normal", xfId: 0, builtinId: 0 })),
  );
}

export const blankSheet = (): XmlElement =>
  element("worksheet", { xmlns: NAMESPACES.main }, element("sheetData"));

/** A workbook of one empty sheet. */
export function blankPackage(): Package {
  const files = Package.empty();
  const root = element("workbook", { xmlns: NAMESPACES.main, "xmlns:r": NAMESPACES.relationships });
  const { id } = files.add(
    files.add(ROOT, PARTS.workbook, root).path,
    PARTS.worksheet,
    blankSheet(),
  );
  root.children.push(
    element("sheets", {}, element("sheet", { name: "Sheet1", sheetId: 1, "r:id": id })),
  );
  return files;
}
