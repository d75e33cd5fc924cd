import type { Filling } from "../language";
import { BOUNDED } from "./figures";

const limits = (name: string, values: readonly number[]): Filling =>
  Object.fromEntries(BOUNDED.map((each, index) => [`${name}Limit${each}`, values[index]]));

const boiler = {
  name: "Caldera mixta",
  kind: "Caldera estándar",
  power: 24,
  efficiency: 0.8,
  carrier: "GasNatural",
  origin: "Estimado",
};

/** An invented flat in zone D3, whose certificate gives its cooling demand a letter too good. */
export const example: Filling = {
  buildingName: "Piso de 90 m² (ejemplo inventado)",
  municipality: "Madrid",
  province: "Madrid",
  built: "1975",
  procedure: "CE3X 2.3",
  use: "flat",
  zone: "D3",
  territory: "peninsula",
  area: 90,
  acsFlow: 112,
  opaque: [
    { name: "Fachada sur", kind: "Fachada", origin: "Estimado", area: 42, u: 1.69, facing: "Sur" },
  ],
  windows: [
    {
      name: "Ventanas",
      kind: "Hueco",
      origin: "Estimado",
      area: 12,
      u: 3.78,
      facing: "Sur",
      solar: 0.63,
    },
  ],
  bridges: [
    { name: "Forjado", kind: "Frente de forjado", origin: "PorDefecto", length: 20, psi: 0.79 },
  ],
  generators: [
    { ...boiler, service: "Calefacción" },
    { ...boiler, service: "ACS" },
  ],
  carriers: [
    {
      fuel: "gas",
      heating: 100,
      acs: 30.69,
      whole: 130.69,
      declaredCo2: 0.252,
      declaredPrimary: 1.19,
    },
    { fuel: "electricity", cooling: 10, whole: 10, declaredCo2: 0.331, declaredPrimary: 1.954 },
  ],
  ...{ heatingDemand: 80, coolingDemand: 20, acsDemand: 24.55, totalDemand: 124.55 },
  ...{ emissions: 36.24, heatingEmissions: 25.2, coolingEmissions: 3.31, acsEmissions: 7.73 },
  ...{ electricEmissions: 3.31, fuelEmissions: 32.93 },
  ...{ primaryEnergy: 175.06, heatingPrimary: 119, coolingPrimary: 19.54, acsPrimary: 36.52 },
  ...{
    emissionsLetter: "E",
    primaryEnergyLetter: "E",
    heatingDemandLetter: "D",
    coolingDemandLetter: "C",
  },
  ...limits("emissions", [8.4, 13.6, 21.1, 32.4, 66.3, 79.6]),
  ...limits("primaryEnergy", [37.1, 60.1, 93.2, 143.3, 298.1, 336.8]),
  measures: [
    {
      name: "Aislar la fachada",
      emissions: 26.5,
      emissionsLetter: "D",
      primaryEnergy: 128.7,
      primaryEnergyLetter: "D",
      cost: "5200 €",
    },
  ],
};
