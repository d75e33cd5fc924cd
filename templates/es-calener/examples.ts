import { MATERIALS } from "../../functions/spain/calener/tables/materials";
import type { Filling, Row } from "../language";

function layers(
  construction: string,
  ...parts: (readonly [material: string, thickness: number])[]
): Row[] {
  return parts.map(([material, thickness]) => {
    const [, conductivity, density, specificHeat] =
      MATERIALS.find(([name]) => name === material) ?? [];
    return { construction, material, thickness, conductivity, density, specificHeat };
  });
}

const WOOL = "MW Lana mineral [0.031 W/[mK]]";
const CONCRETE = "Hormigón armado 2300 < d < 2500";
const PLASTER = "Enlucido de yeso 1000 < d < 1300";
const GLASS = "VER_DB2_4-12-4";

const FABRIC = {
  constructions: ["Fachada", "Cubierta", "Forjado", "Solera"].map((name) => ({ name })),
  layers: [
    ...layers(
      "Fachada",
      ["1/2 pie LP métrico o catalán 40 mm< G < 60 mm", 0.115],
      [WOOL, 0.06],
      ["Tabicón de LH doble [60 mm < E < 90 mm]", 0.07],
      [PLASTER, 0.015],
    ),
    ...layers(
      "Cubierta",
      ["Teja de arcilla cocida", 0.02],
      [WOOL, 0.1],
      [CONCRETE, 0.2],
      [PLASTER, 0.015],
    ),
    ...layers("Forjado", [PLASTER, 0.015], [CONCRETE, 0.2]),
    ...layers("Solera", ["MW Lana mineral [0.04 W/[mK]]", 0.05], [CONCRETE, 0.15]),
  ],
  glazings: [{ name: GLASS, u: 1.8, g: 0.71 }],
};

const SIDES = { norte: 0, este: 90, sur: 180, oeste: 270 };
const HEIGHT = 3;

const walls = (zone: string, length: number, depth: number, height = HEIGHT): Row[] =>
  Object.entries(SIDES).map(([side, azimuth]) => ({
    ...{ name: `${zone} ${side}`, zone, construction: "Fachada", tilt: 90, azimuth, height },
    width: azimuth % 180 === 0 ? length : depth,
  }));

const slab = (zone: string, area: number): Row => ({
  name: "Solera",
  zone,
  construction: "Solera",
  outside: "ground",
  neighbour: "Terreno",
  tilt: 180,
  area,
});
const deck = (zone: string, below: string, area: number): Row => ({
  name: "Forjado",
  zone,
  construction: "Forjado",
  outside: "zone",
  neighbour: below,
  tilt: 180,
  area,
});
const roof = (zone: string, area: number): Row => ({
  name: "Cubierta",
  zone,
  construction: "Cubierta",
  tilt: 0,
  area,
});

const window = (surface: string, width: number): Row => ({
  ...{ name: `V ${surface}`, surface, glazing: GLASS, width, height: 1.4 },
  ...{ reveal: 0.2, frameShare: 0.2, frameU: 2.2, permeability: 9 },
});

const OFFICE_USE = {
  volume: 540,
  profile: "medium12",
  ventilation: 1.2,
  lighting: 9,
  veei: 2.2,
  veeiLimit: 3.5,
};

/** Two storeys of 20 × 10 m: ducts below, and a multisplit above. */
export const office: Filling = {
  ...{ project: "Oficinas de dos plantas", locality: "Madrid", type: "other" },
  ...{ zone: "D3", altitude: 667, mains: 13, solarZone: "IV", backup: "joule" },
  ...FABRIC,
  zones: [
    { name: "Baja", ...OFFICE_USE },
    { name: "Alta", ...OFFICE_USE, daylightSaving: 0.2 },
  ],
  surfaces: [
    ...walls("Baja", 20, 10),
    slab("Baja", 200),
    ...walls("Alta", 20, 10),
    deck("Alta", "Baja", 200),
    roof("Alta", 200),
  ],
  windows: [
    ...["Baja", "Alta"].flatMap((zone) => [window(`${zone} sur`, 15), window(`${zone} norte`, 10)]),
    window("Alta oeste", 5),
    {
      name: "Entrada",
      surface: "Baja este",
      glazing: GLASS,
      width: 1.6,
      height: 2.1,
      kind: "metal",
    },
  ],
  shades: [{ on: "V Alta sur", kind: "overhang", depth: 0.8, gap: 0.2 }],
  correctors: [{ window: "V Alta oeste", summerShade: 0.4 }],
  grounds: [{ name: "Terreno", perimeter: 60 }],
  bridges: [
    { name: "Solera", zone: "Baja", kind: "ground", psi: 0.15, length: 60 },
    { name: "Huecos, baja", zone: "Baja", kind: "window", psi: 0.4, length: 56 },
    { name: "Forjado", zone: "Alta", kind: "slab", psi: 0.65, length: 60 },
    { name: "Cubierta", zone: "Alta", kind: "roof", psi: 0.45, length: 60 },
    { name: "Huecos, alta", zone: "Alta", kind: "window", psi: 0.4, length: 68 },
  ],
  systems: [
    {
      name: "Conductos",
      kind: "ducted",
      zone: "Baja",
      outdoorAir: 648,
      recovery: 0.75,
      freeCooling: "temperature",
    },
    { name: "Multisplit", kind: "multisplit" },
    { name: "ACS", kind: "dhw", solarShare: 0.7 },
  ],
  units: [
    {
      name: "Compacto",
      system: "Conductos",
      kind: "dx_hp",
      heatingCapacity: 18,
      heatingInput: 5,
      coolingCapacity: 18,
      coolingInput: 5.6,
    },
    {
      name: "Exterior",
      system: "Multisplit",
      kind: "multisplit",
      heatingCapacity: 22,
      heatingInput: 5.8,
      coolingCapacity: 20,
      coolingInput: 6,
    },
    {
      name: "Termo",
      system: "ACS",
      kind: "dhw_electric",
      heatingCapacity: 2,
      heatingEfficiency: 0.99,
    },
  ],
  terminals: [
    { system: "Conductos", zone: "Baja", airFlow: 5400 },
    { system: "Multisplit", zone: "Alta", heatingCapacity: 22, sensibleCapacity: 14 },
  ],
  hotWater: [{ name: "Aseos", system: "ACS", litres: 120, profile: "medium12" }],
  tanks: [{ system: "ACS", volume: 100 }],
};

/** One storey of 12 × 9 m under an attic, with a combination boiler and a split. */
export const house: Filling = {
  ...{ project: "Vivienda unifamiliar aislada", locality: "Madrid", type: "house" },
  ...{ zone: "D3", altitude: 667, mains: 13, solarZone: "IV", backup: "other" },
  ...FABRIC,
  zones: [
    { name: "Vivienda", volume: 291.6, profile: "residential" },
    { name: "Desván", volume: 108, profile: "uninhabited", tightness: 2 },
  ],
  surfaces: [
    ...walls("Vivienda", 12, 9),
    slab("Vivienda", 108),
    ...walls("Desván", 12, 9, 1),
    deck("Desván", "Vivienda", 108),
    roof("Desván", 108),
  ],
  windows: [
    ...[window("Vivienda sur", 7), window("Vivienda norte", 2.5), window("Vivienda este", 2)],
    {
      name: "Entrada",
      surface: "Vivienda oeste",
      glazing: GLASS,
      width: 1,
      height: 2.1,
      kind: "wood",
    },
  ],
  grounds: [{ name: "Terreno", perimeter: 42 }],
  bridges: [
    { name: "Solera", zone: "Vivienda", kind: "ground", psi: 0.15, length: 42 },
    { name: "Techo", zone: "Vivienda", kind: "roof", psi: 0.45, length: 42 },
    { name: "Huecos", zone: "Vivienda", kind: "window", psi: 0.4, length: 31 },
  ],
  systems: [
    { name: "Mixto", kind: "combined", solarShare: 0.6 },
    { name: "Split", kind: "single", zone: "Vivienda" },
  ],
  units: [
    {
      name: "Caldera",
      system: "Mixto",
      kind: "condensing",
      fuel: "gas",
      heatingCapacity: 24,
      heatingEfficiency: 0.95,
    },
    { name: "Frío", system: "Split", kind: "dx_cool", coolingCapacity: 6, coolingInput: 1.8 },
  ],
  terminals: [{ system: "Mixto", zone: "Vivienda", heatingCapacity: 12 }],
  hotWater: [{ name: "Vivienda", system: "Mixto" }],
};
