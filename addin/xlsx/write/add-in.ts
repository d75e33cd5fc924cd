import { ROOT, type Package } from "../package/package";
import { NAMESPACES, ORDER, PARTS } from "../package/schema";
import { element } from "../package/xml";

/** The parts that tell Excel, and other readers, how to take a workbook's formulas. */

/** As in manifest.xml. */
export const ADD_IN = { id: "6f0d3c1e-8b52-4a7d-9e34-5c2a71b9d480", version: "1.0.0.0" } as const;

const MICROSOFT = "http://schemas.microsoft.com/office";
const CUSTOM_FUNCTIONS = "{D87F86FE-615C-45B5-9D79-34F1136793EB}";
const DYNAMIC_ARRAY_PROPERTIES = "{bdbb8cdc-fa1e-496e-a857-3c3f30c029c3}";
const DYNAMIC_ARRAY = "XLDAPR";

/** Ties the workbook to the add-in, unless it is tied already, perhaps to a deployed copy. */
export function tieToAddIn(files: Package): void {
  const blank = element("wetp:taskpanes", {
    "xmlns:wetp": `${MICROSOFT}/webextensions/taskpanes/2010/11`,
  });
  const panesPath = files.ensure(ROOT, PARTS.taskPanes, blank);
  const isTied = files
    .links(panesPath, "webextension")
    .flatMap(({ path }) => files.read(path).descendants("reference"))
    .some(({ attributes }) => attributes.id?.toLowerCase().includes(ADD_IN.id));
  if (isTied) return;

  const extension = element(
    "we:webextension",
    {
      "xmlns:we": `${MICROSOFT}/webextensions/webextension/2010/11`,
      id: `{${ADD_IN.id.toUpperCase()}}`,
    },
    element("we:reference", { ...ADD_IN, store: "developer", storeType: "Registry" }),
    ["alternateReferences", "properties", "bindings", "snapshot"].map((name) =>
      element(`we:${name}`),
    ),
    element(
      "we:extLst",
      {},
      element(
        "a:ext",
        { "xmlns:a": NAMESPACES.drawing, uri: CUSTOM_FUNCTIONS },
        element("we:containsCustomFunctions"),
      ),
    ),
  );
  const { id } = files.add(panesPath, PARTS.webExtension, extension);
  const panes = files.read(panesPath);
  const prefix = panes.name.slice(0, -panes.local.length);
  panes.children.push(
    element(
      `${prefix}taskpane`,
      { dockstate: "right", visibility: false, width: 350, row: panes.all().length },
      element(`${prefix}webextensionref`, { "xmlns:r": NAMESPACES.relationships, "r:id": id }),
    ),
  );
  files.put(panesPath, panes);
}

/** The `cm` that marks a cell as a dynamic array. The record is added if the file has none. */
export function ensureDynamicArrays(files: Package, workbookPath: string): number {
  const root = files.edit(
    files.ensure(workbookPath, PARTS.metadata, element("metadata", { xmlns: NAMESPACES.main })),
  );
  const types = root.ensure("metadataTypes", ORDER.metadata);
  if (!types.all().some(({ attributes }) => attributes.name === DYNAMIC_ARRAY)) {
    const flags =
      "copy pasteAll pasteValues merge splitFirst rowColShift clearFormats clearComments assign coerce cellMeta";
    const behaviour = Object.fromEntries(flags.split(" ").map((flag) => [flag, true]));
    types.children.push(
      element("metadataType", { name: DYNAMIC_ARRAY, minSupportedVersion: 120000, ...behaviour }),
    );
    types.set({ count: types.all().length });
    const properties = element("xda:dynamicArrayProperties", { fDynamic: true, fCollapsed: false });
    root.set({ "xmlns:xda": `${MICROSOFT}/spreadsheetml/2017/dynamicarray` });
    const block = element(
      "bk",
      {},
      element("extLst", {}, element("ext", { uri: DYNAMIC_ARRAY_PROPERTIES }, properties)),
    );
    const others = root.all("futureMetadata");
    const added = root.place(
      element("futureMetadata", { name: DYNAMIC_ARRAY, count: 1 }, block),
      ORDER.metadata,
    );
    root.children.splice(root.children.indexOf(added), 0, ...others);
  }

  const t = types.all().findIndex(({ attributes }) => attributes.name === DYNAMIC_ARRAY) + 1;
  const cells = root.ensure("cellMetadata", ORDER.metadata);
  const known = cells
    .all()
    .findIndex(
      (block) => block.first("rc")?.number("t") === t && block.first("rc")?.number("v") === 0,
    );
  if (known >= 0) return known + 1;
  cells.children.push(element("bk", {}, element("rc", { t, v: 0 })));
  return cells.set({ count: cells.all().length }).all().length;
}

/** LibreOffice trusts the stored text of a formula only if the application's name starts so. */
export function nameApplication(files: Package): void {
  const blank = element("Properties", { xmlns: NAMESPACES.properties });
  const root = files.edit(files.ensure(ROOT, PARTS.properties, blank));
  root.remove(({ local }) => ["AppVersion", "HeadingPairs", "TitlesOfParts"].includes(local));
  root.ensure("Application", []).text = "Microsoft Excel compatible / Termo";
}
