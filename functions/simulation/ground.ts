import { at, mean, quote, sum } from "../formula";
import * as iso from "../physics/ground";
import { INSIDE_SURFACE } from "../physics/tables/resistances";
import type { Checked, CheckedBuilding } from "./building/building";
import { isFloor, isRoof, type PlacedSurface } from "./building/geometry";
import { groupBy, KINDS, namesOf, needed, placeOf, refuseAt } from "./building/names";
import type { Construction, Layer } from "./fabric/construction";

/** What lies beyond a surface on the ground (ISO 13370, Annex D). */
export interface GroundSide {
  /** From outside to inside: the virtual layer, then the soil. The surface's own layers follow. */
  readonly layers: readonly Layer[];
  /** The twelve temperatures of the virtual layer's far side, for the zone's monthly means. */
  virtualTemperatures(indoors: readonly number[]): number[];
}

export interface GroundClimate {
  /** Twelve monthly means. */
  readonly temperatures: readonly number[];
  /** The year's mean at 10 m, m/s. */
  readonly windSpeed: number;
}

type Ground = Checked<"grounds">;

/** What all the surfaces that name a row of `grounds` share. */
interface Contact extends iso.Plan {
  readonly ground: Ground;
  readonly soil: iso.Soil;
  readonly edge?: iso.EdgeInsulation;
  readonly windSpeed: number;
}

/** The steady and periodic coefficients of a square metre of one surface, in W/m²K. */
interface Transfer {
  readonly u: number;
  readonly hpi: number;
  readonly hpe: number;
}

const JOULES_IN_MEGAJOULE = 1e6;

const NEEDS = {
  ground: {
    en: "name the row of the ground contacts that this surface belongs to",
    es: "indique la fila de contactos con el terreno a la que pertenece esta superficie",
    pt: "indique a linha dos contactos com o solo a que esta superfície pertence",
  },
  edge: {
    en: "edge insulation needs a position, a width and a resistance",
    es: "el aislamiento perimetral necesita posición, ancho y resistencia",
    pt: "o isolamento perimetral precisa de posição, largura e resistência",
  },
  void: {
    en: "the floor is suspended",
    es: "el piso está sobre una cámara",
    pt: "o pavimento está sobre um desvão",
  },
};

const EDGE_COLUMNS = ["edge", "edgeWidth", "edgeResistance", "edgeThickness"] as const;
const VOID_COLUMNS = ["voidWallU", "voidVents"] as const;
const UNUSED_COLUMNS = {
  slab: ["depth", ...VOID_COLUMNS],
  basement: [...EDGE_COLUMNS, ...VOID_COLUMNS],
  suspended: [],
} as const;

function refuseUnusedColumns(ground: Ground): void {
  const column = UNUSED_COLUMNS[ground.kind].find((each) => ground[each]);
  if (column === undefined) return;
  refuseAt(ground, column, {
    en: "has no effect on this kind of ground contact; clear it, or change the kind",
    es: "no tiene efecto en este tipo de contacto con el terreno; bórrelo o cambie el tipo",
    pt: "não tem efeito neste tipo de contacto com o solo; apague-o ou mude o tipo",
  });
}

function requireFit({ source, tilt }: PlacedSurface, ground: Ground): void {
  if (isFloor(tilt)) return;
  if (isRoof(tilt)) {
    refuseAt(source, "tilt", {
      en: `${tilt}° is a roof; on the ground, a floor has 180° and a wall 90°`,
      es: `${tilt}° es una cubierta; sobre el terreno, un piso tiene 180° y un muro 90°`,
      pt: `${tilt}° é uma cobertura; no solo, um pavimento tem 180° e uma parede 90°`,
    });
  }
  const [wall, name] = [quote(source.name), quote(ground.name)];
  if (ground.kind !== "basement") {
    refuseAt(source, "neighbour", {
      en: `a wall on the ground needs a basement, and ${name} is not one`,
      es: `un muro contra el terreno necesita un sótano, y ${name} no lo es`,
      pt: `uma parede enterrada precisa de uma cave, e ${name} não o é`,
    });
  }
  if (ground.depth === 0) {
    refuseAt(ground, "depth", {
      en: `must be more than 0, since the wall ${wall} is below the ground`,
      es: `debe ser mayor que 0, pues el muro ${wall} está bajo el terreno`,
      pt: `deve ser superior a 0, pois a parede ${wall} está enterrada`,
    });
  }
}

function edgeOf(ground: Ground): iso.EdgeInsulation | undefined {
  if (!EDGE_COLUMNS.some((column) => ground[column])) return undefined;
  const position = needed(ground, "edge", NEEDS.edge);
  const width = needed(ground, "edgeWidth", NEEDS.edge);
  const resistance = needed(ground, "edgeResistance", NEEDS.edge);
  const addedThickness = at(placeOf(ground, "edgeResistance"), () =>
    iso.addedThickness({ resistance, thickness: ground.edgeThickness }, ground.conductivity),
  );
  return { position, width, addedThickness };
}

function contactOf(ground: Ground, area: number, { windSpeed }: GroundClimate): Contact {
  const { conductivity, heatCapacity, perimeter } = ground;
  if (area === 0) {
    refuseAt(ground, "name", {
      en: `${quote(ground.name)} has walls but no floor, whose area sets its heat loss`,
      es: `${quote(ground.name)} tiene muros pero no piso, cuya área fija su pérdida de calor`,
      pt: `${quote(ground.name)} tem paredes mas não pavimento, cuja área fixa a sua perda de calor`,
    });
  }
  refuseUnusedColumns(ground);
  const penetration = iso.penetrationDepth(conductivity, JOULES_IN_MEGAJOULE * heatCapacity);
  const soil = { conductivity, penetration };
  return { ground, area, perimeter, soil, edge: edgeOf(ground), windSpeed };
}

/** The contact as the kernels take it, were all its floor of one resistance. */
function floorOf(
  { ground, area, perimeter, edge }: Contact,
  floorResistance: number,
): iso.Slab & { readonly floorThickness: number } {
  const { wallThickness, conductivity } = ground;
  const section = { wallThickness, conductivity, floorResistance };
  const floorThickness = iso.equivalentFloorThickness(section);
  const edgePsi = edge && iso.edgePsi(edge, floorThickness, conductivity);
  return { ...section, area, perimeter, floorThickness, edgePsi };
}

function slabTransfer(contact: Contact, resistance: number): Transfer {
  const { ground, area, soil, edge } = contact;
  const slab = { ...floorOf(contact, resistance), edges: edge && [edge] };
  return {
    u: at(placeOf(ground, "edgeWidth"), () => iso.slabU(slab)),
    hpi: iso.slabHpi(slab, soil) / area,
    hpe: iso.slabHpe(slab, soil) / area,
  };
}

function suspendedTransfer(contact: Contact, resistance: number): Transfer {
  const { ground, area, soil, windSpeed } = contact;
  const sides = {
    height: ground.depth,
    upperWallU: needed(ground, "voidWallU", NEEDS.void),
    ventArea: needed(ground, "voidVents", NEEDS.void),
    shielding: iso.WIND_SHIELDING[ground.shielding],
    windSpeed,
  };
  const sideU = iso.voidSideU(sides, iso.characteristicDimension(contact));
  const floor = { ...floorOf(contact, 0), ...sides, sideU, deckU: iso.deckU(resistance) };
  return {
    u: at(placeOf(ground, "edgeWidth"), () => iso.suspendedU(floor)),
    hpi: iso.suspendedHpi(floor, soil) / area,
    hpe: iso.suspendedHpe(floor, soil) / area,
  };
}

function basementTransfer(
  contact: Contact,
  part: "floor" | "walls",
  floorResistance: number,
  wallResistance = 0,
): Transfer {
  const { ground, soil } = contact;
  const section = { ...floorOf(contact, floorResistance), wallResistance, depth: ground.depth };
  const basement = { ...section, wallEquivalent: iso.equivalentWallThickness(section) };
  const area = part === "floor" ? contact.area : ground.depth * contact.perimeter;
  return {
    u: part === "floor" ? iso.basementFloorU(basement) : iso.basementWallU(basement),
    hpi: iso.basementHpi(basement, soil)[part] / area,
    hpe: iso.basementHpe(basement, soil)[part] / area,
  };
}

const FLOOR_TRANSFERS: Record<Ground["kind"], (contact: Contact, resistance: number) => Transfer> =
  {
    slab: slabTransfer,
    suspended: suspendedTransfer,
    basement: (contact, resistance) => basementTransfer(contact, "floor", resistance),
  };

/** Where half a metre of soil would resist more than U allows, there is less, and nothing else. */
function layersOf(resistance: number, { conductivity, heatCapacity }: Ground): Layer[] {
  const thickness = Math.min(iso.SOIL_LAYER, resistance * conductivity);
  const capacity = JOULES_IN_MEGAJOULE * heatCapacity * thickness;
  const soil = { resistance: thickness / conductivity, capacity, thickness };
  const virtual = resistance - soil.resistance;
  return virtual > 1e-6 ? [{ resistance: virtual, capacity: 0, thickness: 0 }, soil] : [soil];
}

function virtualTemperatures(
  { u, hpi, hpe }: Transfer,
  temperatures: iso.MonthlyTemperatures,
): number[] {
  const { indoors, outdoors } = temperatures;
  const floor = { conductance: u, hpi, hpe };
  const year = { indoorMean: mean(indoors), outdoorMean: mean(outdoors) };
  return iso
    .monthlyFlows(floor, temperatures)
    .map((flow, month) => iso.virtualTemperature(floor, { flow, indoors: indoors[month] }, year));
}

/** The ground side of every surface whose other side is the ground. */
export function groundSides(
  { grounds }: CheckedBuilding,
  surfaces: readonly PlacedSurface[],
  constructionOf: (surface: PlacedSurface) => Construction,
  climate: GroundClimate,
): Map<PlacedSurface, GroundSide> {
  const names = namesOf(KINDS.ground, grounds);
  function groundOf({ source }: PlacedSurface): Ground {
    if (source.neighbour === undefined && grounds.length === 1) return grounds[0];
    needed(source, "neighbour", NEEDS.ground);
    return names.get(source, "neighbour");
  }
  const grounded = surfaces.filter(({ source }) => source.outside === "ground");
  const surfacesOn = groupBy(grounded, groundOf);
  const areaOf = ({ grossArea, zone }: PlacedSurface): number => grossArea * zone.count;
  const sides = new Map<PlacedSurface, GroundSide>();

  for (const ground of grounds) {
    const touching = surfacesOn(ground);
    if (touching.length === 0) continue;
    touching.forEach((surface) => requireFit(surface, ground));
    const floors = touching.filter(({ tilt }) => isFloor(tilt));
    const contact = contactOf(ground, sum(floors, areaOf), climate);
    const meanFloorResistance =
      sum(floors, (floor) => areaOf(floor) * constructionOf(floor).resistance) / contact.area;

    for (const surface of touching) {
      const { resistance } = constructionOf(surface);
      const [transfer, insideFilm] = isFloor(surface.tilt)
        ? [FLOOR_TRANSFERS[ground.kind](contact, resistance), INSIDE_SURFACE.down]
        : [
            basementTransfer(contact, "walls", meanFloorResistance, resistance),
            INSIDE_SURFACE.horizontal,
          ];
      sides.set(surface, {
        layers: layersOf(iso.effectiveResistance({ ...transfer, insideFilm }) - resistance, ground),
        virtualTemperatures: (indoors) =>
          virtualTemperatures(transfer, { indoors, outdoors: climate.temperatures }),
      });
    }
  }
  return sides;
}
