import { sum } from "../../../../formula";
import { groupBy } from "../../../../simulation/building/names";
import { BOILERS } from "../../curves";
import { DEFAULTS, generatorOf, type Generator } from "./generator";
import { indexNamed, readRows, refuseRow, refuseUnused, requireOwnNames } from "./rows";
import type { Plant, PlantRow } from "./tables";

export interface ServedZone {
  readonly name: string;
  readonly count: number;
  readonly isConditioned: boolean;
}

/** Capacities in kW and air in m³/h, for one copy of its zone. */
export interface Terminal {
  readonly zone: number;
  /** Copies of the zone that one copy of the system serves. */
  readonly copies: number;
  readonly heating: number;
  readonly cooling: number;
  readonly airFlow: number;
}

export interface System {
  readonly source: PlantRow<"systems">;
  readonly copies: number;
  readonly generators: readonly Generator[];
  readonly terminals: readonly Terminal[];
  /** The terminal in the zone of the thermostat, in a system that blows air. */
  readonly control?: Terminal;
  readonly tank?: PlantRow<"tanks">;
}

export interface Layout {
  readonly systems: readonly System[];
  readonly hotWater: readonly { readonly source: PlantRow<"hotWater">; readonly system?: System }[];
}

type Kind = PlantRow<"systems">["kind"];

const HYDRONIC = [...Object.keys(BOILERS), "air_water", "constant"];
const WATER_OPTIONS = ["hotWaterSupply", "solarShare"] as const;
const AIR_OPTIONS = ["zone", "outdoorAir", "recovery", "freeCooling"] as const;

/** What each kind of system may hold: its units, and its own columns. */
const KINDS: Record<
  Kind,
  { units: readonly string[]; options: readonly string[]; terminal?: readonly string[] }
> = {
  single: { units: ["constant", "heater", "dx_cool", "dx_hp"], options: ["zone", "outdoorAir"] },
  water: { units: HYDRONIC, options: ["supply"], terminal: ["heatingCapacity"] },
  multisplit: {
    units: ["multisplit"],
    options: [],
    terminal: ["heatingCapacity", "sensibleCapacity"],
  },
  recovering: {
    units: ["multisplit"],
    options: [],
    terminal: ["heatingCapacity", "sensibleCapacity"],
  },
  ducted: { units: ["dx_cool", "dx_hp"], options: AIR_OPTIONS, terminal: ["airFlow"] },
  dhw: { units: HYDRONIC, options: WATER_OPTIONS },
  combined: {
    units: HYDRONIC,
    options: ["supply", ...WATER_OPTIONS],
    terminal: ["heatingCapacity"],
  },
};

function requireUnits(source: PlantRow<"systems">, generators: readonly Generator[]): void {
  const { units } = KINDS[source.kind];
  const stray = generators.find(
    (each) => !units.includes(each.source.kind) || (units === HYDRONIC && !each.heating),
  );
  if (stray) {
    refuseRow(stray.source, "kind", {
      en: `"${source.name}" cannot hold this unit; expected one that does its work, of: ${units.join(", ")}`,
      es: `"${source.name}" no admite este equipo; se espera uno que dé su servicio, de: ${units.join(", ")}`,
    });
  }
  if (generators.length === 0 || (generators.length > 1 && units !== HYDRONIC)) {
    refuseRow(source, "name", {
      en: `"${source.name}" has ${generators.length} units; expected one, or more only for water`,
      es: `"${source.name}" tiene ${generators.length} equipos; se espera uno, o varios solo con agua`,
    });
  }
}

function terminalsOf(
  source: PlantRow<"systems">,
  rows: readonly PlantRow<"terminals">[],
  zones: readonly ServedZone[],
  airFlow = Infinity,
): Terminal[] {
  const { kind, copies = 1 } = source;
  function servedBy(
    row: PlantRow<"systems"> | PlantRow<"terminals">,
  ): Pick<Terminal, "zone" | "copies"> {
    const zone = indexNamed(zones, row, "zone");
    const { name, count, isConditioned } = zones[zone];
    if (!isConditioned)
      refuseRow(row, "zone", {
        en: `"${name}" is not a conditioned space`,
        es: `"${name}" no es un espacio acondicionado`,
      });
    if (count % copies !== 0) {
      refuseRow(source, "copies", {
        en: `${copies} does not divide the multiplier of "${name}", which is ${count}`,
        es: `${copies} no divide al multiplicador de "${name}", que es ${count}`,
      });
    }
    return { zone, copies: count / copies };
  }

  const columns = KINDS[kind].terminal;
  if (!columns) {
    if (rows.length > 0)
      refuseRow(rows[0], "system", {
        en: `"${source.name}" takes no terminal units`,
        es: `"${source.name}" no lleva unidades terminales`,
      });
    return kind === "single"
      ? [{ ...servedBy(source), heating: Infinity, cooling: Infinity, airFlow }]
      : [];
  }
  if (rows.length === 0)
    refuseRow(source, "name", {
      en: `"${source.name}" has no terminal units`,
      es: `"${source.name}" no tiene unidades terminales`,
    });

  const terminals = rows.map((row): Terminal => {
    refuseUnused(row, ["heatingCapacity", "sensibleCapacity", "airFlow"], columns);
    const {
      heatingCapacity = DEFAULTS.air,
      sensibleCapacity = DEFAULTS.sensibleRatio * DEFAULTS.air,
    } = row;
    return {
      ...servedBy(row),
      heating: heatingCapacity,
      cooling: sensibleCapacity,
      airFlow: row.airFlow ?? DEFAULTS.outlet,
    };
  });
  // Several units in one zone act as one.
  const inZone = groupBy(terminals, ({ zone }) => zone);
  return [...new Set(terminals.map(({ zone }) => zone))].map((zone) => {
    const total = (key: keyof Terminal): number => sum(inZone(zone), (each) => each[key]);
    return {
      ...inZone(zone)[0],
      heating: total("heating"),
      cooling: total("cooling"),
      airFlow: total("airFlow"),
    };
  });
}

export const suppliedAir = (terminals: readonly Terminal[]): number =>
  sum(terminals, ({ airFlow, copies }) => airFlow * copies);

function controlOf(
  source: PlantRow<"systems">,
  terminals: readonly Terminal[],
  zones: readonly ServedZone[],
  airFlow = Infinity,
): Terminal {
  const { outdoorAir = 0 } = source;
  if (outdoorAir > airFlow) {
    refuseRow(source, "outdoorAir", {
      en: `${outdoorAir} m³/h is more than the unit supplies, ${airFlow} m³/h`,
      es: `${outdoorAir} m³/h es más de lo que impulsa el equipo, ${airFlow} m³/h`,
    });
  }
  if (source.recovery !== undefined && outdoorAir === 0) {
    refuseRow(source, "outdoorAir", {
      en: "is missing: heat is recovered from it",
      es: "falta: de él se recupera el calor",
    });
  }
  return terminals[
    indexNamed(
      terminals.map(({ zone }) => zones[zone]),
      source,
      "zone",
    )
  ];
}

/** Resolves the plant's names, and refuses what CALENER would. */
export function layOut(plant: Plant, zones: readonly ServedZone[]): Layout {
  const [sources, units] = [readRows(plant, "systems"), readRows(plant, "units")];
  requireOwnNames(sources);
  requireOwnNames(units);
  const systemOf = (row: PlantRow<"units" | "terminals" | "tanks" | "hotWater">): number =>
    indexNamed(sources, row, "system");
  const curvesOf = groupBy(readRows(plant, "curves"), (row) => indexNamed(units, row, "unit"));
  const [unitsOf, terminalRowsOf, tanksOf] = [
    groupBy(units, systemOf),
    groupBy(readRows(plant, "terminals"), systemOf),
    groupBy(readRows(plant, "tanks"), systemOf),
  ];
  const hotWater = readRows(plant, "hotWater");

  const systems = sources.map((source, index): System => {
    const { kind, name } = source;
    refuseUnused(source, ["supply", ...WATER_OPTIONS, ...AIR_OPTIONS], KINDS[kind].options);
    const generators = unitsOf(index).map((unit) => generatorOf(unit, curvesOf(unit.row - 1)));
    requireUnits(source, generators);
    const { airFlow } = generators[0];
    const terminals = terminalsOf(source, terminalRowsOf(index), zones, airFlow);
    const [tanks, demands] = [
      tanksOf(index),
      hotWater.filter((row) => row.system !== undefined && systemOf(row) === index),
    ];
    const heatsWater = kind === "dhw" || kind === "combined";
    const stray = heatsWater ? tanks.at(1) : (tanks.at(0) ?? demands.at(0));
    if (stray) {
      refuseRow(stray, "system", {
        en: `"${name}" makes no hot water, or already has a tank`,
        es: `"${name}" no produce ACS, o ya tiene un acumulador`,
      });
    }
    if (heatsWater && demands.length === 0)
      refuseRow(source, "name", {
        en: `"${name}" has no hot water demand`,
        es: `"${name}" no tiene demanda de ACS`,
      });
    const control =
      kind === "single" || kind === "ducted"
        ? controlOf(source, terminals, zones, airFlow)
        : undefined;
    return {
      source,
      copies: source.copies ?? 1,
      generators,
      terminals,
      control,
      tank: tanks.at(0),
    };
  });
  return {
    systems,
    hotWater: hotWater.map((source) => ({
      source,
      system: source.system === undefined ? undefined : systems[systemOf(source)],
    })),
  };
}
