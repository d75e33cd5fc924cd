import type { Filling } from "../language";

const FACADES = { Norte: 0, Este: 90, Sur: 180, Oeste: -90 };
const concrete = { wood: false, density: 2400, insulation: "none" };

/** The house whose run PBTD 02 stores, with systems added. Its window's shape and its slab's and ceiling's mass are assumed. */
export const example: Filling = {
  ...{
    project: "Casa de la PBTD v2.2 (ejemplo)",
    stage: "draft",
    region: "Metropolitana",
    comuna: "Santiago",
  },
  ...{ dwellingType: "Casa aislada", bedrooms: 4, route: "simulated", lighting: 2.37 },
  storeys: [{ name: "Piso 1", area: 130, height: 2.4 }],
  types: [
    { name: "Muro pesado", u: 1.9, thickness: 17, ...concrete },
    {
      name: "Cielo aislado",
      u: 0.47,
      wood: false,
      thickness: 1,
      density: 700,
      insulation: "outside",
    },
    { name: "Radier", thickness: 10, ...concrete },
  ],
  glasses: [{ name: "Monolítico", kind: "single" }],
  frames: [{ name: "Aluminio", material: "aluminium" }],
  doorTypes: [{ name: "Madera sólida", leafU: 1.91, frameU: 1.25, frameShare: 0.0878 }],
  walls: Object.entries(FACADES).map(([name, azimuth]) => ({
    name,
    type: "Muro pesado",
    azimuth,
    area: 40,
  })),
  roofs: [{ name: "Techo", type: "Cielo aislado", area: 130, cavity: true }],
  floors: [{ name: "Piso", type: "Radier", area: 130, kind: "slab", ls: 148.37 }],
  windows: [
    { name: "Estar", glass: "Monolítico", frame: "Aluminio", azimuth: 45, height: 2, width: 2.5 },
  ],
  doors: [{ name: "Acceso", type: "Madera sólida", azimuth: 0, height: 2, width: 0.9 }],
  ...{ summerInfiltration: 0.132, winterInfiltration: 0.213 },
  ...{
    heatingPlant: "boiler_gas_condensing",
    heatingFuel: "natural_gas",
    distribution: "house",
    control: "auto",
  },
  ...{ waterHeater: "gas_instant", waterFuel: "natural_gas", pipes: "insulated" },
  ...{
    hasCollectors: true,
    collector: "flat",
    collectorArea: 4,
    collectorTilt: 35,
    collectorAzimuth: 0,
    pipeLength: 8,
    pipeInsulation: 20,
  },
  ...{ hasPanels: true, peakPower: 1000, panelTilt: 30, panelAzimuth: 0 },
};

/** A rating in MINVU's public register. The heating efficiency is inferred from its total. */
export const issuedReport: Filling = {
  ...{
    project: "Informe emitido en 2019",
    stage: "built",
    region: "Los Lagos",
    comuna: "Llanquihue",
  },
  // Bedrooms and height do not enter a rating from typed demands, and are placeholders.
  ...{ bedrooms: 4, storeys: [{ name: "Vivienda", area: 200.4, height: 2.4 }] },
  ...{ route: "typed", lighting: 1.6924, heatingTyped: 34.7, coolingTyped: 30.4 },
  ...{ referenceHeatingTyped: 71.2236, referenceCoolingTyped: 42.3764 },
  ...{
    heatingPlant: "boiler_gas_onoff",
    plantEfficiencyProposed: 0.72,
    heatingFuel: "lpg",
    distribution: "unit",
    control: "auto",
  },
  ...{ waterHeater: "gas_instant", waterFuel: "lpg", pipes: "bare" },
  ...{ hasPanels: true, generationProposed: 9377.26 },
};
