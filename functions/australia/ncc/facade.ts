import {
  atLeast,
  atMost,
  formula,
  refuse,
  sum,
  table,
  type ResultCell,
  type Step,
} from "../../formula";
import {
  aspectOrInternal,
  ASPECTS,
  buildingClass,
  glazingArea,
  multiplier,
  nonNegative,
  resistance,
  shgc,
  uValue,
  zone,
  type Aspect,
  type BuildingClass,
} from "./arguments";
import { HANDBOOK, PRODUCT_RULE } from "./source";
import {
  acEnergy,
  saMax,
  solarAdmittance,
  wallGlazingU,
  wallGlazingUMax,
  wallRMin,
} from "./wall-glazing";

const parts = table({
  label: { en: "Walls and glazing" },
  columns: {
    aspect: aspectOrInternal,
    wallArea: nonNegative("Wall area", "Aw", "m²").default(0),
    wallR: resistance.optional(),
    glazingArea: glazingArea.default(0),
    u: uValue.optional(),
    shgc: shgc.optional(),
    multiplier: multiplier.default(1),
  },
  check(row) {
    if (row.wallArea + row.glazingArea === 0)
      refuse({ en: "has no area; expected wall or glazing" });
    if (row.wallArea > 0 && !row.wallR) refuse({ en: "a wall needs its R-Value" });
    if (row.glazingArea > 0 && !row.u) refuse({ en: "glazing needs its U-Value" });
    // A 0 may be a blank cell, and would pass any limit.
    if (row.glazingArea > 0 && row.aspect !== "internal" && !row.shgc) {
      refuse({ en: "external glazing needs an SHGC above 0" });
    }
  },
});

type Part = ReturnType<typeof parts.read>[number];

interface Building {
  readonly class: BuildingClass;
  readonly zone: number;
}

/** A value, its limit and whether it is met. What does not apply is left out. */
interface Test {
  readonly value?: number;
  readonly limit?: number;
  readonly ok?: boolean;
}

interface Line {
  readonly name: string;
  readonly area?: number;
  readonly glazing?: number;
  readonly wall?: Test;
  readonly u?: Test;
  readonly sun?: Test;
}

export const FACADE_COLUMNS = [
  ...["Aspect", "Area", "Glazing share", "Wall R", "Least R", "R met"],
  ...["U", "Greatest U", "U met", "SA or E", "Its limit", "Sun met", "All met"],
];

const cellsOf = (test: Test = {}): ResultCell[] => [test.value, test.limit, test.ok];
const noneFails = (tests: readonly (Test | undefined)[]): boolean =>
  tests.every((test) => test?.ok !== false);

function rowOf({ name, area, glazing, wall, u, sun }: Line): ResultCell[] {
  const share = area ? (glazing ?? 0) / area : undefined;
  return [
    name,
    area,
    share,
    ...[wall, u, sun].flatMap((test) => cellsOf(test)),
    u && noneFails([wall, u, sun]),
  ];
}

function uTest(rows: readonly Part[], building: Building): Test {
  const both = rows.flatMap(({ wallArea, wallR, glazingArea, u }) => [
    ...(wallR ? [{ area: wallArea, u: 1 / wallR }] : []),
    ...(u ? [{ area: glazingArea, u }] : []),
  ]);
  const [value, limit] = [wallGlazingU({ parts: both }), wallGlazingUMax(building)];
  return { value, limit, ok: atMost(value, limit) };
}

function wallTest(rows: readonly Part[], whole: number, building: Building, step: Step): Test {
  const area = sum(rows, ({ wallArea }) => wallArea);
  if (area === 0) return {};
  const loss = sum(rows, ({ wallArea, wallR }) => (wallR ? wallArea / wallR : 0));
  const value = step("Rwall = Σ Aw/Σ (Aw/R)", area / loss, "m²K/W", { source: PRODUCT_RULE });
  const limit = wallRMin({ ...building, wallShare: area / whole });
  return { value, limit, ok: atLeast(value, limit) };
}

function sunTest(rows: readonly Part[], area: number, aspect: Aspect, building: Building): Test {
  const glazing = rows.map((row) => ({
    area: row.glazingArea,
    shgc: row.shgc ?? 0,
    multiplier: row.multiplier,
  }));
  const [value, limit] = [solarAdmittance({ glazing, area }), saMax({ ...building, aspect })];
  return { value, limit, ok: atMost(value, limit) };
}

function lineOf(name: Part["aspect"], all: readonly Part[], building: Building, step: Step): Line {
  const rows = all.filter(({ aspect }) => aspect === name);
  if (rows.length === 0) return { name, area: 0 };
  step.note({ en: `Aspect ${name}` });
  const glazing = sum(rows, (row) => row.glazingArea);
  const area = glazing + sum(rows, (row) => row.wallArea);
  const [wall, u] = [wallTest(rows, area, building, step), uTest(rows, building)];
  const sun = name === "internal" ? undefined : sunTest(rows, area, name, building);
  return { name, area, glazing, wall, u, sun };
}

function energyTest(lines: readonly Line[], building: Building, step: Step): Test {
  const aspects = ASPECTS.flatMap((aspect, i) => {
    const { area, glazing = 0, sun } = lines[i];
    return area ? [{ aspect, area, glazing, sa: sun?.value ?? 0 }] : [];
  });
  if (aspects.length === 0) return { value: 0, limit: 0, ok: true };
  const value = acEnergy({ ...building, aspects });
  const limit = acEnergy({ ...building, aspects, case: "reference" });
  if (limit > 0) return { value, limit, ok: !atLeast(value, limit) };
  step.note({ en: "No aspect has 20 % of glazing, so Method 1 decides" }, PRODUCT_RULE);
  return { value, limit, ok: noneFails(lines.map(({ sun }) => sun)) };
}

export const facade = formula({
  id: "AU.NCC_FACADE",
  summary: { en: "Walls and glazing by Methods 1 and 2: values, limits and verdicts" },
  notes: {
    en: "Under a heading come n, e, s, w, internal, Method 1, Method 2 and Result. Each aspect's walls must reach their least R under both methods. The result takes the better method for U, and for the sun.",
  },
  source: HANDBOOK.clause("J1.5, Specification J1.5a"),
  args: { class: buildingClass, zone, parts },
  unit: "",
  spills: "table",
  example: ["5", 2, [["n", 60, 1.09, 240, 2.2, 0.16, 1]]],
  compute({ parts, ...building }, step) {
    const lines = [...ASPECTS, "internal" as const].map((name) =>
      lineOf(name, parts, building, step),
    );
    const [wall, eachU, eachSun] = (["wall", "u", "sun"] as const).map((test) => ({
      ok: noneFails(lines.map((line) => line[test])),
    }));
    step.note({ en: "Method 2" });
    const [u, sun] = [uTest(parts, building), energyTest(lines, building, step)];
    const area = sum(lines, (line) => line.area ?? 0);
    const glazing = sum(lines, (line) => line.glazing ?? 0);
    const verdicts = [
      { name: "Method 1", wall, u: eachU, sun: eachSun },
      { name: "Method 2", area, glazing, wall, u, sun },
      { name: "Result", wall, u: { ok: eachU.ok || u.ok }, sun: { ok: eachSun.ok || sun.ok } },
    ];
    return [FACADE_COLUMNS, ...[...lines, ...verdicts].map(rowOf)];
  },
});
