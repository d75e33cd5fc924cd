/** Names and orders from ECMA-376, part 1. Excel refuses a part whose elements are out of order. */

const OPEN_XML = "http://schemas.openxmlformats.org";
const OFFICE = `${OPEN_XML}/officeDocument/2006`;

export const NAMESPACES = {
  main: `${OPEN_XML}/spreadsheetml/2006/main`,
  relationships: `${OFFICE}/relationships`,
  packageRelationships: `${OPEN_XML}/package/2006/relationships`,
  contentTypes: `${OPEN_XML}/package/2006/content-types`,
  properties: `${OFFICE}/extended-properties`,
  drawing: `${OPEN_XML}/drawingml/2006/main`,
  sheetDrawing: `${OPEN_XML}/drawingml/2006/spreadsheetDrawing`,
  chart: `${OPEN_XML}/drawingml/2006/chart`,
} as const;

export interface PartKind {
  readonly relationship: string;
  readonly contentType: string;
  /** Where a new one goes; "#" stands for the first free number. */
  readonly path: string;
}

const standard = (relationship: string, type: string, path: string): PartKind => ({
  relationship: `${NAMESPACES.relationships}/${relationship}`,
  contentType: `application/vnd.openxmlformats-officedocument.${type}+xml`,
  path,
});

const webExtension = (type: string, path: string): PartKind => ({
  relationship: `http://schemas.microsoft.com/office/2011/relationships/${type}`,
  contentType: `application/vnd.ms-office.${type}+xml`,
  path,
});

export const PARTS = {
  workbook: standard("officeDocument", "spreadsheetml.sheet.main", "xl/workbook.xml"),
  worksheet: standard("worksheet", "spreadsheetml.worksheet", "xl/worksheets/sheet#.xml"),
  styles: standard("styles", "spreadsheetml.styles", "xl/styles.xml"),
  strings: standard("sharedStrings", "spreadsheetml.sharedStrings", "xl/sharedStrings.xml"),
  metadata: standard("sheetMetadata", "spreadsheetml.sheetMetadata", "xl/metadata.xml"),
  drawing: standard("drawing", "drawing", "xl/drawings/drawing#.xml"),
  chart: standard("chart", "drawingml.chart", "xl/charts/chart#.xml"),
  properties: standard("extended-properties", "extended-properties", "docProps/app.xml"),
  taskPanes: webExtension("webextensiontaskpanes", "xl/webextensions/taskpanes.xml"),
  webExtension: webExtension("webextension", "xl/webextensions/webextension#.xml"),
} as const;

const order = (names: string): readonly string[] => names.split(/\s+/);

export const ORDER = {
  workbook:
    order(`fileVersion fileSharing workbookPr revisionPtr workbookProtection bookViews sheets
    functionGroups externalReferences definedNames calcPr oleSize customWorkbookViews pivotCaches
    smartTagPr smartTagTypes webPublishing fileRecoveryPr webPublishObjects extLst`),
  worksheet: order(`sheetPr dimension sheetViews sheetFormatPr cols sheetData sheetCalcPr
    sheetProtection protectedRanges scenarios autoFilter sortState dataConsolidate customSheetViews
    mergeCells phoneticPr conditionalFormatting dataValidations hyperlinks printOptions pageMargins
    pageSetup headerFooter rowBreaks colBreaks customProperties cellWatches ignoredErrors smartTags
    drawing legacyDrawing legacyDrawingHF drawingHF picture oleObjects controls webPublishItems
    tableParts extLst`),
  styles: order(
    "numFmts fonts fills borders cellStyleXfs cellXfs cellStyles dxfs tableStyles colors extLst",
  ),
  metadata: order(
    "metadataTypes metadataStrings mdxMetadata futureMetadata cellMetadata valueMetadata extLst",
  ),
} as const;

export const SHEET_SIZE = { row: 1_048_576, column: 16_384 } as const;
