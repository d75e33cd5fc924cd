import { CLIMATE_INPUTS, CLIMATES } from "../tables/climates";
import { REFERENCE_ENVELOPE, REFERENCE_USES, USUAL_INTERIOR, type Use } from "../tables/reference";
import { FACADES, type Zone } from "../zones";

/** Values by the network's names. A switch that is left out is off. */
export type Inputs = Readonly<Record<string, number>>;

/** Which input takes the overhang: the official calculator and the network's manual disagree. */
export type Shading = "official" | "manual";

const PERIMETER_DEPTH = 4.5;

/** How the network was told, in training, that a zone has no facade. */
const CORE = {
  ...{ is_perimetral_0: 1, "app_ori_-360": 1, extwall_u: -6, extwall_ct: -400 },
  ...{ vert_shading: 90, shd_angle: 90, sur_angle: 90 },
};

let climates: Map<string, string[]> | undefined;

export function climateInputs(station: string): Inputs {
  climates ??= new Map(
    CLIMATES.split("\n").map((line) => {
      const [name, ...figures] = line.split(" ");
      return [name, figures];
    }),
  );
  const figures = climates.get(station);
  if (!figures) throw new Error(`The station ${station} has no climate`);
  return Object.fromEntries(CLIMATE_INPUTS.map((name, i) => [name, Number(figures[i])]));
}

/** Annex A: the same geometry and neighbours, unshaded. A blind facade stays blind. */
export function referenceZone(zone: Zone, use: Use): Zone {
  const { paf, paf_other, dpi } = REFERENCE_USES[use];
  const { facade, glass, roof } = zone;
  const glazed = !glass ? 0 : zone.mainFacade ? paf : paf_other;
  return {
    ...{ ...zone, ...USUAL_INTERIOR, lighting: dpi },
    facade: facade && { ...facade, ...REFERENCE_ENVELOPE, glazed, overhang: 0, fins: 0 },
    glass: glass && REFERENCE_ENVELOPE,
    roof: roof && REFERENCE_ENVELOPE,
  };
}

function facadeInputs({ area, orientation, facade, glass }: Zone, shading: Shading): Inputs {
  if (!facade || orientation === "core") return { ...CORE, building_xlen: Math.sqrt(area) };
  const { overhang, fins } = facade;
  return {
    is_perimetral_1: 1,
    [`app_ori_${45 * FACADES.indexOf(orientation)}`]: 1,
    building_xlen: area / PERIMETER_DEPTH + PERIMETER_DEPTH,
    wwr: facade.glazed,
    shgc_jan: glass?.solarFactor ?? 0,
    u_jan: glass?.glassU ?? 0,
    extwall_u: facade.wallU,
    extwall_ct: facade.wallCapacity,
    extwall_absorptance: facade.wallAbsorptance,
    vert_shading: shading === "official" ? overhang : fins,
    shd_angle: shading === "official" ? fins : overhang,
    sur_angle: facade.obstruction,
  };
}

const eitherOf = (name: string, holds: boolean): Inputs => ({ [`${name}_${Number(holds)}`]: 1 });

export function zoneInputs(zone: Zone, use: Use, shading: Shading): Inputs {
  const { occupancy, dpe, hours } = REFERENCE_USES[use];
  const { position, roof } = zone;
  const isOnPilotis = position.startsWith("pilotis");
  return {
    ceiling_height: zone.height,
    people: 1 / occupancy,
    lights: zone.lighting,
    equip: zone.equipment ?? dpe,
    [`schedule_SCH_${use === "hotel" ? 24 : hours}H`]: 1,
    floor_u: zone.floorU ?? USUAL_INTERIOR.floorU,
    floor_ct: zone.floorCapacity ?? USUAL_INTERIOR.floorCapacity,
    intwall_u: zone.innerU ?? USUAL_INTERIOR.innerU,
    intwall_ct: zone.innerCapacity ?? USUAL_INTERIOR.innerCapacity,
    // A covered zone has a slab above it.
    roof_u: roof?.roofU ?? USUAL_INTERIOR.floorU,
    roof_ct: roof?.roofCapacity ?? USUAL_INTERIOR.floorCapacity,
    roof_absorptance: roof?.roofAbsorptance ?? 0,
    ...eitherOf("is_1pvto", isOnPilotis || position.startsWith("ground")),
    ...eitherOf("floor_exp", isOnPilotis),
    ...eitherOf("roof_exp", roof !== undefined),
    ...eitherOf("apt_near", zone.unconditionedNeighbour),
    ...facadeInputs(zone, shading),
  };
}
