import type { Edition, Fuel, Territory } from "../../arguments";

/** Per kWh of final energy. ../factors.ts names the document behind each figure. */
export interface Factors {
  readonly co2: Readonly<Record<Edition, number>>;
  /** Non-renewable and renewable primary energy, 2016. */
  readonly nren: number;
  readonly ren: number;
  /** Unconfirmed, but for peninsular electricity. */
  readonly primary2012: number;
}

export const FUEL_FACTORS: Record<Exclude<Fuel, "electricity">, Factors> = {
  gas: { co2: { 2012: 0.204, 2016: 0.252 }, nren: 1.19, ren: 0.005, primary2012: 1.011 },
  oil: { co2: { 2012: 0.287, 2016: 0.311 }, nren: 1.179, ren: 0.003, primary2012: 1.081 },
  lpg: { co2: { 2012: 0.244, 2016: 0.254 }, nren: 1.201, ren: 0.03, primary2012: 1.081 },
  coal: { co2: { 2012: 0.347, 2016: 0.472 }, nren: 1.082, ren: 0.002, primary2012: 1 },
  biomass: { co2: { 2012: 0, 2016: 0.018 }, nren: 0.034, ren: 1.003, primary2012: 1 },
  pellets: { co2: { 2012: 0, 2016: 0.018 }, nren: 0.085, ren: 1.028, primary2012: 1 },
  biofuel: { co2: { 2012: 0, 2016: 0.018 }, nren: 0.085, ren: 1.028, primary2012: 1 },
};

export const ELECTRICITY_FACTORS: Record<Territory, Factors> = {
  peninsula: { co2: { 2012: 0.649, 2016: 0.331 }, nren: 1.954, ren: 0.414, primary2012: 2.603 },
  baleares: { co2: { 2012: 0.981, 2016: 0.932 }, nren: 2.968, ren: 0.082, primary2012: 3.347 },
  canarias: { co2: { 2012: 0.981, 2016: 0.776 }, nren: 2.924, ren: 0.07, primary2012: 3.347 },
  ceuta_melilla: { co2: { 2012: 0.981, 2016: 0.721 }, nren: 2.718, ren: 0.072, primary2012: 3.347 },
};
