import fc from "fast-check";
import * as f from "../../../functions/formula";

const label = { en: "x" };
const positive = f.quantity({ label, above: 0, unit: "m" });
const anyAmount = f.quantity({ label, min: 0 });
const room = f.keyword({
  label,
  options: { bathroom: { es: "baño" }, "kitchen-open": {}, "B-": {}, B: {} },
});

describe("numbers typed as text", () => {
  test.each([
    ...[
      ["1,5", 1.5],
      [" 2.4 ", 2.4],
      ["0,123", 0.123],
      ["1234,567", 1234.567],
      [",5", 0.5],
    ],
    ...[
      ["1.234,5", 1234.5],
      ["1,234.5", 1234.5],
      ["1 234,5", 1234.5],
      ["1\u00a0234", 1234],
    ],
    ...[
      ["1.234.567", 1234567],
      ["−3", -3],
      ["1e3", 1000],
      ["1,2340", 1.234],
    ],
  ])("%s is %s", (text, value) => expect(f.parseNumber(text)).toBe(value));

  test.each(["1.234", "1,234", "-12,500", "999.000"])("%s is ambiguous", (text) => {
    expect(() => positive.read(text)).toThrow(`"${text}" is ambiguous`);
  });

  test.each(["12 m", "1,2,3", "1.234.5", "0x10", "Infinity", "1e999", "1 2", "5 %", true])(
    "%s is refused",
    (raw) => expect(() => positive.read(raw)).toThrow("expected a number > 0 (m)"),
  );

  test("a fraction may be typed in per cent, but 50 is not one", () => {
    expect(f.fraction({ label }).read("12,5 %")).toBe(0.125);
    expect(() => f.fraction({ label }).read(50)).toThrow("50 is not allowed");
  });

  test("a number survives being written with a decimal comma, or is refused as ambiguous", () => {
    const survives = (value) => {
      const text = String(value).replace(".", ",");
      return /^-?[1-9]\d{0,2},\d{3}$/.test(text) || f.parseNumber(text) === value + 0;
    };
    fc.assert(fc.property(fc.double({ noNaN: true, noDefaultInfinity: true }), survives), {
      seed: 1,
    });
  });
});

describe("keywords", () => {
  test.each([
    [" BANO ", "bathroom"],
    ["Kitchen_Open", "kitchen-open"],
    ["b-", "B-"],
    ["b", "B"],
  ])("%s is %s", (text, key) => expect(room.read(text)).toBe(key));

  test("a refusal lists what is allowed, in the user's language", () => {
    expect.assertions(2);
    try {
      room.read("hall");
    } catch (error) {
      expect(error.message).toContain('"hall" is not allowed; expected one of: bathroom');
      expect(error.messageIn("es")).toContain("uno de: baño");
    }
  });

  test("a name that two rows share is refused with both, and a slip gets a suggestion", () => {
    const rows = [["Lagoa (Algarve)", "Lagoa"], ["Lagoa (Açores)", "Lagoa"], ["Lisboa"]];
    rows.push(...Array.from({ length: 20 }, (_, index) => [`Place ${index}`]));
    const place = f.tableRow({ label, rows, names: (row) => row });
    expect(place.read("lagoa (acores)")).toBe(rows[1]);
    expect(() => place.read("Lagoa")).toThrow("write one of: Lagoa (Algarve); Lagoa (Açores)");
    expect(() => place.read("Lisbao")).toThrow("such as: Lisboa");
  });
});

describe("a blank that arrives as 0", () => {
  test("is blank where 0 is impossible", () => {
    expect(positive.default(3).read(0)).toBe(3);
    expect(room.optional().read([[0]])).toBeUndefined();
    expect(() => positive.read(0)).toThrow("0 (or blank) is not allowed");
  });

  test("is data where 0 is possible", () => {
    expect(anyAmount.default(3).read(0)).toBe(0);
    expect(f.list(anyAmount).read([[1], [0], [2]])).toEqual([1, 0, 2]);
    const columns = { a: anyAmount, b: anyAmount };
    expect(f.table({ label, columns, series: true }).read([[0, 0]])).toEqual([{ a: 0, b: 0 }]);
  });
});

describe("a table", () => {
  const rooms = f.table({
    label,
    columns: { name: f.text({ label }).optional(), room, area: positive, b: anyAmount.default(1) },
  });
  const clean = [{ name: "a", room: "bathroom", area: 4, b: 1 }];

  test("passes over a header, blank rows and rows of zeros", () => {
    const given = [
      [null, "", null],
      ["Name", "Room", "Area (m²)"],
      [0, 0, 0],
      ["a", "baño", "4,0"],
    ];
    expect(rooms.read(given)).toEqual(clean);
  });

  test("takes a program's rows by name", () => {
    expect(rooms.read([{ name: "a", room: "bathroom", area: 4 }])).toEqual(clean);
  });

  test.each([
    [
      [
        ["a", "baño", 4],
        ["b", "baño", null],
      ],
      "row 2, area: is missing",
    ],
    [
      [
        ["Name", "Room", "Area"],
        ["a", "hall", 4],
      ],
      'row 2, room: "hall"',
    ],
    [
      [
        ["a", "baño", 4],
        ["Name", "Room", "Area"],
      ],
      'row 2, room: "Room"',
    ],
    [
      [
        ["a", "hall", "4 m"],
        ["a", "baño", 4],
      ],
      'row 1, room: "hall"',
    ],
    [[["Name", "Room", "Area"]], 'row 1, room: "Room"'],
    [[["a", "baño", 4, 1, 9]], "row 1: has 5 columns"],
    [[[null, null]], "is missing"],
  ])("refuses %j", (given, message) => expect(() => rooms.read(given)).toThrow(message));
});

describe("lists", () => {
  test("pass over a header and blanks, down or across", () => {
    expect(f.list(positive).read([["Flow"], [1], [null], ["2"]])).toEqual([1, 2]);
    expect(f.list(positive).read([[1, "", 2]])).toEqual([1, 2]);
    expect(f.list(positive).read(5)).toEqual([5]);
  });

  test("never take spoilt data for a header", () => {
    expect(() => f.list(positive).read([["1.234"], [1]])).toThrow("row 1");
    expect(() => f.list(positive).read([["#N/A"], [1]])).toThrow("row 1");
    expect(() => f.list(room).read([["bathrom"], ["baño"]])).toThrow("row 1");
  });

  test("side by side are filtered together", () => {
    const read = (u, area) =>
      f.together({ u: f.aligned(anyAmount).read(u), area: f.aligned(positive).read(area) });
    expect(read([["U"], [0], [null], [0], [2]], [[5], [""], [0], [6]])).toEqual([
      { u: 0, area: 5 },
      { u: 2, area: 6 },
    ]);
    expect(() => read([[1], [null]], [[5], [6]])).toThrow("u, row 2: is blank");
    expect(() => read([[1], [2]], [[5]])).toThrow("area: has 1 entries; expected 2");
  });
});
