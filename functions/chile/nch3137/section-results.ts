// The functions that solve a section. functions/formula/heavy.ts lists them.
import {
  at,
  formatNumber,
  formula,
  quantity,
  refuse,
  rowNumber,
  table,
  type Step,
} from "../../formula";
import { boundaries, method, regions, sectionOf } from "./arguments";
import { solveChecked, USUAL_MESH_LIMIT } from "./field/mesh-check";
import { temperatureAt } from "./field/probe";
import type { Section } from "./field/section";
import type { Solution } from "./field/solve";
import { NCH3137 } from "./source";

const notes = {
  en: 'Shapes are in mm: "x y; x y" is a rectangle, more points a polygon, "circle x y r" a disc. The y axis joins inside and outside. A blank Rs may arrive as 0, which fixes the surface temperature.',
  es: 'Las formas van en mm: "x y; x y" es un rectángulo, más puntos un polígono, "círculo x y r" un disco. El eje y une interior y exterior. Una Rs vacía puede llegar como 0, que fija la temperatura de la superficie.',
};

const PANEL = [
  [["panel", "0 0; 190 24"]],
  [
    [0, 0.04, "0 0; 190 0"],
    [20, 0.13, "0 24; 190 24"],
  ],
];

const SLOPE_MISPRINT = {
  printed: "Rs·(longitud real/longitud modelada)",
  reason: {
    en: "a stepped surface is longer than the true one, so its resistance must rise, not fall",
    es: "una superficie escalonada es más larga que la real, así que su resistencia debe subir, no bajar",
  },
};

function showCavities({ model, airs, mesh }: Solution, step: Step): void {
  const { section, cavities } = model;
  const source = NCH3137.clause(section.method === "single" ? "6.4.3" : "6.4.2");
  cavities.forEach(({ region }, index) => {
    const { d, b, conductivity } = airs[index];
    const { row } = section.regions[region];
    const size = `d = ${formatNumber(d)} m, b = ${formatNumber(b)} m, λeq = ${formatNumber(conductivity)} W/mK`;
    if (conductivity > 0)
      step.note(
        { en: `Cavity of row ${row}: ${size}`, es: `Cavidad de la fila ${row}: ${size}` },
        source,
      );
  });
  if ([...mesh.faces.values()].some(({ exposure, slant }) => exposure && slant < 1)) {
    step("Rs", "Rs·Lmodel/Ltrue", "", {
      source: NCH3137.clause("Annex B"),
      misprint: SLOPE_MISPRINT,
    });
  }
}

/** Solves, and shows the cavities and the mesh check. */
function solved(
  section: Section,
  step: Step,
): { solution: Solution; flow: number; change: number } {
  const { solution, coarse, change } = solveChecked(section);
  const source = NCH3137.clause("5.2");
  const onMesh = (cells: number): Parameters<Step>[3] => ({
    source,
    note: { en: `finite volumes, ${cells} cells`, es: `volúmenes finitos, ${cells} celdas` },
  });
  if (step.active) showCavities(solution, step);
  step("Φ0", coarse.flow, "W/m", onMesh(coarse.cells));
  const flow = step("Φ", solution.flow, "W/m", onMesh(solution.mesh.cells));
  step("change = 100·abs(Φ0/Φ − 1)", 100 * change, "%", { source });
  if (change > USUAL_MESH_LIMIT) {
    step.warn(
      {
        en: "The finest mesh still changes the flow by more than 1 %",
        es: "La malla más fina aún cambia el flujo en más de 1 %",
      },
      NCH3137.clause("5.2", "unconfirmed"),
    );
  }
  return { solution, flow, change };
}

/** The tolerance of the standard's own cases. A cell shows no warning, so past it there is no result. */
const WORST_CHANGE = 0.03;

function settledFlow(section: Section, step: Step): number {
  const { flow, change } = solved(section, step);
  if (change <= WORST_CHANGE) return flow;
  const percent = Math.round(100 * change);
  refuse(
    {
      en: `the finest mesh still changes the flow by ${percent} %; look for a thin sloping layer, or two fixed temperatures that meet`,
      es: `la malla más fina aún cambia el flujo en ${percent} %; busque una capa delgada inclinada, o dos temperaturas fijas que se tocan`,
    },
    "regions",
  );
}

/** θi − θe, which a conductance needs to be one number. */
export function airDifference({ boundaries }: Section): number {
  const airs = [...new Set(boundaries.map(({ air }) => air))];
  if (airs.length === 2) return Math.abs(airs[0] - airs[1]);
  refuse(
    {
      en: `L2D needs exactly two air temperatures, not ${airs.length}`,
      es: `L2D necesita exactamente dos temperaturas del aire, no ${airs.length}`,
    },
    {
      argument: "boundaries",
      row: boundaries.find(({ air }) => air === airs[2])?.row,
      column: "air",
    },
  );
}

export const l2d = formula({
  id: "CL.NCH3137_L2D",
  summary: {
    en: "Thermal conductance of a section, by a 2-D calculation",
    es: "Conductancia térmica de una sección, por cálculo bidimensional",
  },
  notes,
  source: NCH3137.clause("C.1"),
  args: { regions, boundaries, method },
  unit: "W/mK",
  example: PANEL,
  compute(given, step) {
    const section = sectionOf(given);
    const difference = step("Δθ", airDifference(section), "K");
    return step("L2D = Φ/Δθ", settledFlow(section, step) / difference, "W/mK");
  },
});

export const flow = formula({
  id: "CL.NCH3137_FLOW",
  summary: {
    en: "Heat flow into a section from its warmest air",
    es: "Flujo de calor que entra a una sección desde su aire más cálido",
  },
  notes,
  source: NCH3137.clause("5.2"),
  args: { regions, boundaries, method },
  unit: "W/m",
  example: PANEL,
  compute: (given, step) => settledFlow(sectionOf(given), step),
});

const coordinate = (axis: string): ReturnType<typeof quantity> =>
  quantity({ label: { en: axis, es: axis }, unit: "mm" });

export const temps = formula({
  id: "CL.NCH3137_TEMPS",
  summary: {
    en: "Temperatures at points of a section",
    es: "Temperaturas en puntos de una sección",
  },
  notes,
  source: NCH3137.clause("5.2"),
  args: {
    regions,
    boundaries,
    points: table({
      label: { en: "Points", es: "Puntos" },
      columns: { x: coordinate("x"), y: coordinate("y") },
      series: true,
    }),
    method,
  },
  unit: "°C",
  spills: "column",
  example: [...PANEL, [[95, 12]]],
  compute(given, step) {
    const { solution } = solved(sectionOf(given), step);
    return given.points.map((point, index) =>
      at({ argument: "points", row: rowNumber(point) }, () =>
        step(`θ${index + 1}`, temperatureAt(solution, [point.x, point.y]), "°C"),
      ),
    );
  },
});

export const tsiMin = formula({
  id: "CL.NCH3137_TSI_MIN",
  summary: {
    en: "Lowest temperature of a section's inner surface",
    es: "Temperatura mínima de la superficie interior de una sección",
  },
  notes,
  source: NCH3137.clause("6.3.4"),
  args: { regions, boundaries, method },
  unit: "°C",
  example: PANEL,
  compute: (given, step) =>
    step("θsi,min", solved(sectionOf(given), step).solution.coldestSurface, "°C"),
});
