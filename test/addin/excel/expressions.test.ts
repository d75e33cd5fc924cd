import {
  constantOf,
  qualified,
  withoutBlankGuard,
} from "../../../addin/excel/workbook/expressions";

test.each([
  ["A1/2", "'S'!A1/2"],
  ["SUM($a$1:B$9,C:C,2:3)", "SUM('S'!$a$1:B$9,'S'!C:C,'S'!2:3)"],
  ["D4#", "'S'!D4#"],
  ["A1:INDEX(B1:B9,2)", "'S'!A1:INDEX('S'!B1:B9,2)"],
  ["A1:ABS(B1)", "'S'!A1:ABS('S'!B1)"],
  ["area*OWN+área2", "area*'S'!OWN+área2"],
  ['"A1 ""B2"""&C3', '"A1 ""B2"""&\'S\'!C3'],
  ["Año1!A1:B2+'It''s A1'!C3+D4", "Año1!A1:B2+'It''s A1'!C3+'S'!D4"],
  ["Data!A1:Data!B2", "Data!A1:Data!B2"],
  ["Jan:Dec!A1", "Jan:Dec!A1"],
  ["LOG10(1E5)+TERMO.ES.C1(1.5E-3)", "LOG10(1E5)+TERMO.ES.C1(1.5E-3)"],
  ["Walls[[A1]:[B2]]", "Walls[[A1]:[B2]]"],
  ["IFERROR(#DIV/0!,A1)", "IFERROR(#DIV/0!,'S'!A1)"],
])("%s is tied to its sheet", (expression, expected) => {
  expect(qualified(expression, "S", ["own"])).toBe(expected);
});

test("knows a constant from an expression", () => {
  const expressions = ["-1.5e3", "true", '"a ""b"""', '""', '"a"&"b"', "1+1", "50%"];
  expect(expressions.map(constantOf)).toEqual([
    -1500,
    true,
    'a "b"',
    null,
    undefined,
    undefined,
    undefined,
  ]);
});

test("drops only a guard that gives back what it tests", () => {
  expect(withoutBlankGuard('IF(walls_u="","",walls_u)')).toBe("walls_u");
  expect(withoutBlankGuard('IF(a="","",b)')).toBe('IF(a="","",b)');
});
