// The steady field of a section on one mesh.
import { largest, refuse, smallest, sum } from "../../../formula";
import { cavitiesOf, convectingAir, equivalentAir, type Cavity, type CavityAir } from "./cavities";
import { eachLink, inflowAt, temperatureOf, toAir, type Field } from "./conduction";
import { baseLines, gridOf, type Lines } from "./grid";
import { meshOf } from "./mesh";
import { settle, type System } from "./multigrid";
import { networkOf } from "./network";
import { enclosureOf, Radiation, type Enclosure } from "./radiation";
import {
  checkPath,
  isSolid,
  NOTHING,
  outlineOf,
  shapeOf,
  wallsOf,
  type Section,
  type Wall,
} from "./section";

/** A checked section, with all that does not depend on the mesh. */
export interface Model {
  readonly section: Section;
  readonly walls: readonly Wall[];
  readonly cavities: readonly Cavity[];
  readonly lines: Lines;
  /** °C: of the airs. */
  readonly warmest: number;
  readonly coldest: number;
}

export interface Solution extends Field {
  readonly model: Model;
  /** Of each of the model's cavities. */
  readonly airs: readonly CavityAir[];
  /** W/m from the warmest air. */
  readonly flow: number;
  /** The sum of all flows, as a share of that one. */
  readonly imbalance: number;
  /** °C: the least of the surfaces that face the warmest air. */
  readonly coldestSurface: number;
}

/** As shares of the difference between the airs. */
const [SETTLED, TOLERANCES] = [1e-4, [1e-7, 1e-9, 1e-11, 1e-13]];
const MOST_IMBALANCE = 1e-4;
const MOST_PASSES = 60;
/** Nu jumps at b = 5 mm, so a cavity of that width could swing for ever. */
const PASSES_WITH_AIR = 15;

export function modelOf(section: Section): Model {
  const airs = section.boundaries.map(({ air }) => air);
  if (new Set(airs).size < 2) {
    refuse(
      {
        en: "expected at least two different air temperatures",
        es: "se esperan al menos dos temperaturas del aire distintas",
      },
      "boundaries",
    );
  }
  const walls = wallsOf(section.regions);
  const outline = outlineOf(section.regions, walls);
  for (const boundary of section.boundaries) checkPath(boundary, outline);
  const cavities = cavitiesOf(section, walls);
  return {
    section,
    walls,
    cavities,
    lines: baseLines(section, walls),
    warmest: largest(airs),
    coldest: smallest(airs),
  };
}

/** Nodes that no air reaches, such as the tip of a stepped point. A whole region so is refused. */
function strandedNodes(model: Model, field: Field, enclosures: readonly Enclosure[]): number[] {
  const { size, faces, nodes, grid } = field.mesh;
  const parents = new Int32Array(size).map((_, node) => node);
  const rootOf = (start: number): number => {
    let node = start;
    while (parents[node] !== node) node = parents[node] = parents[parents[node]];
    return node;
  };
  const join = (a: number, b: number): void => {
    const root = rootOf(a);
    parents[rootOf(b)] = root;
  };
  eachLink(field, join);
  for (const { members } of enclosures) for (const { node } of members) join(members[0].node, node);

  const rootsFacing = (holds: (air: number) => boolean): Set<number> =>
    new Set(
      [...faces.values()].flatMap(({ exposure, node }) =>
        exposure && holds(exposure.air) ? rootOf(node) : [],
      ),
    );
  const [warm, cold] = [
    rootsFacing((air) => air === model.warmest),
    rootsFacing((air) => air < model.warmest),
  ];
  const stranded = parents.map((_, node) =>
    warm.has(rootOf(node)) || cold.has(rootOf(node)) ? 0 : 1,
  );
  const isAdrift: boolean[] = [];
  nodes.forEach((node, cell) => {
    if (node !== NOTHING)
      isAdrift[grid.owners[cell]] = (isAdrift[grid.owners[cell]] ?? true) && stranded[node] === 1;
  });
  const adrift = model.section.regions.find((_, region) => isAdrift[region]);
  if (adrift) {
    refuse(
      {
        en: "the shape touches neither a boundary nor the rest of the section; check its coordinates",
        es: "la forma no toca ningún límite ni el resto de la sección; revise sus coordenadas",
      },
      shapeOf(adrift),
    );
  }
  if (![...warm].some((root) => cold.has(root))) {
    refuse(
      {
        en: "no material joins the warmest air to a colder one; look for a gap, or a path that covers another",
        es: "ningún material une el aire más cálido con otro más frío; busque un hueco, o un trazado que cubra a otro",
      },
      "boundaries",
    );
  }
  return [...stranded.keys()].filter((node) => stranded[node] === 1);
}

function systemOf(
  field: Field,
  enclosures: readonly Enclosure[],
  stranded: readonly number[],
): System {
  const { mesh, temperatures } = field;
  const [ground, sources] = [new Float64Array(mesh.size), new Float64Array(mesh.size)];
  for (const face of mesh.faces.values()) {
    ground[face.node] += toAir(field, face);
    sources[face.node] += toAir(field, face) * (face.exposure?.air ?? 0);
  }
  for (const node of stranded) [ground[node], sources[node]] = [1, temperatures[node]];
  const radiations = enclosures.map((enclosure) => new Radiation(enclosure, temperatures));
  for (const radiation of radiations) radiation.addEmission(ground);
  return {
    network: networkOf(ground, (link) => eachLink(field, link)),
    sources,
    amend: (values, losses) => radiations.forEach((each) => each.subtractReceived(values, losses)),
  };
}

function refuseUnsettled(): never {
  refuse(
    {
      en: "the temperatures do not settle; check for extreme conductivities or resistances",
      es: "las temperaturas no convergen; revise si hay conductividades o resistencias extremas",
    },
    "regions",
  );
}

function summed(model: Model, field: Field, airs: readonly CavityAir[]): Solution {
  const faces = [...field.mesh.faces.values()];
  const warm = faces.filter(({ exposure }) => exposure?.air === model.warmest);
  const flow = sum(warm, (face) => inflowAt(field, face));
  const imbalance = Math.abs(sum(faces, (face) => inflowAt(field, face)) / flow);
  const solid = warm.filter(({ region }) => isSolid(model.section.regions[region]));
  const coldestSurface = smallest(
    (solid.length > 0 ? solid : warm).map((face) => temperatureOf(field, face)),
  );
  return { ...field, model, airs, flow, imbalance, coldestSurface };
}

/** A metal at a fixed temperature turns the least error into a flow, and so needs a finer solution. */
function balanced(
  model: Model,
  field: Field,
  airs: readonly CavityAir[],
  system: System,
): Solution {
  for (const tolerance of TOLERANCES) {
    if (!settle(system, field.temperatures, (model.warmest - model.coldest) * tolerance)) break;
    const solution = summed(model, field, airs);
    if (solution.imbalance < MOST_IMBALANCE) return solution;
  }
  refuseUnsettled();
}

/** Solves with each side of each base cell split in so many. */
export function solve(model: Model, split: number): Solution {
  const { section, walls, cavities, warmest, coldest } = model;
  const mesh = meshOf(section, walls, gridOf(section, model.lines, split));
  const temperatures = new Float64Array(mesh.size).fill((warmest + coldest) / 2);
  const conductivities = section.regions.map(({ material }) =>
    typeof material === "number" ? material : 0,
  );
  const field = { mesh, conductivities, temperatures };
  const enclosures = cavities.flatMap((cavity) => enclosureOf(cavity, mesh) ?? []);
  const stranded = strandedNodes(model, field, enclosures);
  const facesOf = cavities.map((cavity) =>
    [...mesh.faces.values()].filter(({ region }) => region === cavity.region),
  );

  let airs = cavities.map((cavity) =>
    section.method === "single" ? equivalentAir(cavity) : convectingAir(cavity),
  );
  let change = cavities.some(({ exchange }) => exchange) ? 1 : 0;
  for (let pass = 0; pass < MOST_PASSES; pass++) {
    cavities.forEach(({ region }, index) => (conductivities[region] = airs[index].conductivity));
    const system = systemOf(field, enclosures, stranded);
    if (change < SETTLED) return balanced(model, field, airs, system);
    const earlier = temperatures.slice();
    // An early pass need not be solved more finely than the next will move it.
    if (!settle(system, temperatures, ((warmest - coldest) * change) / 1000)) break;

    change =
      largest(earlier.map((value, node) => Math.abs(value - temperatures[node]))) /
      (warmest - coldest);
    if (pass >= PASSES_WITH_AIR) continue;
    airs = cavities.map((cavity, index) =>
      convectingAir(
        cavity,
        facesOf[index],
        facesOf[index].map((face) => temperatureOf(field, face)),
      ),
    );
  }
  refuseUnsettled();
}
