/** A workbook written by hand in Excel's manner, with much that Termo does not understand. */

const OOXML = "http://schemas.openxmlformats.org";
const R = `${OOXML}/officeDocument/2006/relationships`;
const MAIN = `xmlns="${OOXML}/spreadsheetml/2006/main" xmlns:r="${R}"`;

const links = (...all) =>
  `<Relationships xmlns="${OOXML}/package/2006/relationships">${all
    .map(
      ([type, target], index) =>
        `<Relationship Id="rId${index + 1}" Type="${R}/${type}" Target="${target}"/>`,
    )
    .join("")}</Relationships>`;

const corner = (name, row) =>
  `<xdr:${name}><xdr:col>6</xdr:col><xdr:colOff>0</xdr:colOff><xdr:row>${row}</xdr:row><xdr:rowOff>0</xdr:rowOff></xdr:${name}>`;

export const sheetOf = (rows) => `<worksheet ${MAIN}><sheetData>${rows}</sheetData></worksheet>`;

export const COSTS = "xl/worksheets/sheet1.xml";
export const OTHER = "xl/worksheets/sheet2.xml";

export const USERS_WORKBOOK = {
  "[Content_Types].xml": `<Types xmlns="${OOXML}/package/2006/content-types">
    <Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>
    <Default Extension="xml" ContentType="application/xml"/><Default Extension="png" ContentType="image/png"/>
    <Override PartName="/xl/workbook.xml" ContentType="application/vnd.openxmlformats-officedocument.spreadsheetml.sheet.main+xml"/>
    <Override PartName="/xl/charts/chart1.xml" ContentType="application/vnd.openxmlformats-officedocument.drawingml.chart+xml"/>
    </Types>`,
  "_rels/.rels": links(["officeDocument", "xl/workbook.xml"]),
  "xl/_rels/workbook.xml.rels": links(
    ["worksheet", "worksheets/sheet1.xml"],
    ["worksheet", "/xl/worksheets/sheet2.xml"],
    ["styles", "styles.xml"],
    ["sharedStrings", "sharedStrings.xml"],
    ["calcChain", "calcChain.xml"],
    ["chartsheet", "chartsheets/sheet1.xml"],
    ["worksheet", "worksheets/sheet3.xml"],
  ),
  "xl/workbook.xml": `<workbook ${MAIN}><sheets><sheet name="Costs" sheetId="1" r:id="rId1"/>
    <sheet name="Plot" sheetId="3" r:id="rId6"/><sheet name="Other" sheetId="2" r:id="rId2"/>
    <sheet name="Secret" sheetId="4" state="veryHidden" r:id="rId7"/></sheets><definedNames>
    <definedName name="_xlnm.Print_Area" localSheetId="0">Costs!$A$1:$C$6</definedName>
    <definedName name="prices" comment="Net">Costs!$B$2:$B$4</definedName>
    <definedName name="rate" hidden="1">0.19</definedName>
    <definedName name="here" localSheetId="2">Other!$A$1</definedName></definedNames></workbook>`,
  "xl/calcChain.xml": `<calcChain ${MAIN}><c r="C2" i="1"/></calcChain>`,
  "xl/chartsheets/sheet1.xml": `<chartsheet ${MAIN}/>`,
  "xl/styles.xml": `<styleSheet ${MAIN}><fonts count="2"><font><sz val="11"/><name val="Arial"/></font>
    <font><b/><sz val="14"/><color indexed="10"/><name val="Arial"/></font></fonts>
    <fills count="3"><fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill>
    <fill><patternFill patternType="solid"><fgColor rgb="FFFFEE00"/></patternFill></fill></fills>
    <borders count="1"><border/></borders><cellXfs count="2"><xf numFmtId="0" fontId="0" fillId="0" borderId="0"/>
    <xf numFmtId="2" fontId="1" fillId="2" borderId="0"><alignment indent="2"/><protection locked="0"/></xf></cellXfs>
    <dxfs count="1"><dxf><fill><patternFill><bgColor rgb="FFFF0000"/></patternFill></fill></dxf></dxfs></styleSheet>`,
  "xl/sharedStrings.xml": `<sst ${MAIN}><si><t>Item</t></si><si><t>Price</t></si>
    <si><r><t>CO</t></r><r><rPr><vertAlign val="subscript"/></rPr><t>2</t></r><rPh><t>no</t></rPh></si></sst>`,
  [COSTS]: `<worksheet ${MAIN}><cols><col min="1" max="2" width="20" customWidth="1"/></cols><sheetData>
    <row r="1" ht="30" customHeight="1"><c r="A1" t="s"><v>0</v></c><c r="B1" t="s"><v>1</v></c></row>
    <row r="2"><c r="A2" t="s"><v>2</v></c><c r="B2" s="1"><v>10</v></c><c r="C2"><f t="shared" ref="C2:C4" si="0">B2*$B$2</f><v>100</v></c></row>
    <row r="3" outlineLevel="1"><c r="A3" t="inlineStr"><is><t>007</t></is></c><c r="B3"><v>20</v></c><c r="C3"><f t="shared" si="0"/><v>200</v></c></row>
    <row><c t="b"><v>1</v></c><c><v>30</v></c><c><f t="shared" si="0"/><v>300</v></c></row>
    <row r="6"><c r="A6"><f>_xldudf_OTHER_PRICE(B4)</f><v>42</v></c><c r="C6"><f>A6+SUM(prices)*rate</f><v>53.4</v></c></row>
    </sheetData><sheetProtection sheet="1"/><mergeCells count="1"><mergeCell ref="A6:B6"/></mergeCells>
    <conditionalFormatting sqref="B2:B4"><cfRule type="expression" dxfId="0" priority="1"><formula>C2&gt;$C$6</formula></cfRule></conditionalFormatting>
    <dataValidations count="1"><dataValidation type="list" showErrorMessage="1" sqref="A3"><formula1>"a,b"</formula1></dataValidation></dataValidations>
    <rowBreaks count="1" manualBreakCount="1"><brk id="5" man="1"/></rowBreaks>
    <drawing r:id="rId1"/><legacyDrawing r:id="rId3"/><tableParts count="1"><tablePart r:id="rId4"/></tableParts></worksheet>`,
  "xl/worksheets/_rels/sheet1.xml.rels": links(
    ["drawing", "../drawings/drawing1.xml"],
    ["comments", "../comments1.xml"],
    ["vmlDrawing", "../drawings/notes.vml"],
    ["table", "../tables/table1.xml"],
  ),
  [OTHER]:
    sheetOf(`<row r="1"><c r="A1"><f t="array" ref="A1:A3">Costs!B2:B4*2</f><v>20</v></c></row>
    <row r="2"><c r="A2"><v>40</v></c></row><row r="3"><c r="A3"><v>60</v></c></row>`),
  "xl/worksheets/sheet3.xml": sheetOf(""),
  "xl/tables/table1.xml": `<table ${MAIN} id="1" displayName="Items" ref="A1:B4"><tableColumns count="2"><tableColumn id="1" name="Item"/><tableColumn id="2" name="Price"/></tableColumns></table>`,
  "xl/comments1.xml": `<comments ${MAIN}><commentList><comment ref="B4"><text><t>Ask again</t></text></comment></commentList></comments>`,
  "xl/drawings/notes.vml": `<xml><v:shape id="a"><br><x:Anchor>2, 15, 2, 10, 4, 15, 6, 4</x:Anchor><x:Row>3</x:Row> <x:Column>1</x:Column></v:shape></xml>`,
  "xl/drawings/drawing1.xml": `<xdr:wsDr xmlns:xdr="${OOXML}/drawingml/2006/spreadsheetDrawing"><xdr:twoCellAnchor>${corner("from", 7)}${corner("to", 20)}</xdr:twoCellAnchor></xdr:wsDr>`,
  "xl/drawings/_rels/drawing1.xml.rels": links(
    ["chart", "../charts/chart1.xml"],
    ["image", "../media/image1.png"],
  ),
  "xl/charts/chart1.xml": `<c:chartSpace xmlns:c="${OOXML}/drawingml/2006/chart"><c:f>Costs!$B$2:$B$4</c:f><c:f>Other!$A$1:$A$3</c:f></c:chartSpace>`,
  "xl/media/image1.png": "the bytes of a picture",
};
