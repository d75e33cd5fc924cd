/**
 * Whole of Home method, version 20250626, Tables 86 and 87: prices of about 2022, in cents a kWh of
 * electricity or a MJ of fuel, and emissions of 2019, in kg for the same units. The export ratio is
 * that of NCC 2022, Table S45C3b.
 */
export const PRICES = {
  NSW: {
    price: {
      peak: 38.72,
      shoulder: 24.89,
      offpeak: 19.36,
      controlled: 12.99,
      gas: 3.38,
      lpg: 5.5,
      wood: 1.85,
    },
    emissions: { electricity: 0.9, gas: 0.06433, lpg: 0.0642, wood: 0.005 },
    exportRatio: 0.39,
  },
  VIC: {
    price: {
      peak: 37.07,
      shoulder: 23.83,
      offpeak: 18.54,
      controlled: 19.27,
      gas: 2.36,
      lpg: 5.5,
      wood: 1.85,
    },
    emissions: { electricity: 1.1196, gas: 0.05543, lpg: 0.0642, wood: 0.005 },
    exportRatio: 0.53,
  },
  QLD: {
    price: {
      peak: 32.35,
      shoulder: 20.8,
      offpeak: 16.18,
      controlled: 15.63,
      gas: 4.88,
      lpg: 5.5,
      wood: 1.85,
    },
    emissions: { electricity: 0.9252, gas: 0.06023, lpg: 0.0642, wood: 0.005 },
    exportRatio: 0.51,
  },
  SA: {
    price: {
      peak: 50.65,
      shoulder: 32.56,
      offpeak: 25.33,
      controlled: 19.79,
      gas: 4.23,
      lpg: 5.5,
      wood: 1.85,
    },
    emissions: { electricity: 0.5328, gas: 0.06193, lpg: 0.0642, wood: 0.005 },
    exportRatio: 0.35,
  },
  WA: {
    price: {
      peak: 40.35,
      shoulder: 25.94,
      offpeak: 20.17,
      controlled: 11.84,
      gas: 4.01,
      lpg: 5.5,
      wood: 1.85,
    },
    emissions: { electricity: 0.738, gas: 0.05553, lpg: 0.0642, wood: 0.005 },
    exportRatio: 0.29,
  },
  TAS: {
    price: {
      peak: 29.75,
      shoulder: 19.13,
      offpeak: 14.88,
      controlled: 13.29,
      gas: 3.56,
      lpg: 5.5,
      wood: 1.85,
    },
    emissions: { electricity: 0.1728, gas: 0.06433, lpg: 0.0642, wood: 0.005 },
    exportRatio: 0.5,
  },
  NT: {
    price: {
      peak: 36.47,
      shoulder: 23.45,
      offpeak: 18.24,
      controlled: 26.05,
      gas: 3.56,
      lpg: 5.5,
      wood: 1.85,
    },
    emissions: { electricity: 0.7092, gas: 0.06433, lpg: 0.0642, wood: 0.005 },
    exportRatio: 1.1,
  },
  ACT: {
    price: {
      peak: 33.67,
      shoulder: 21.65,
      offpeak: 16.84,
      controlled: 14.62,
      gas: 3.56,
      lpg: 5.5,
      wood: 1.85,
    },
    emissions: { electricity: 0.175, gas: 0.06433, lpg: 0.0642, wood: 0.005 },
    exportRatio: 0.42,
  },
};
