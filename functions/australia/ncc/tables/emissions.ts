/** NCC 2022, Table S34C3, in kg CO2-e/GJ. It has no row for the ACT. */
export const GHG_FACTORS = {
  NSW: { electricity: 236, gas: 51.53 },
  NT: { electricity: 162, gas: 51.53 },
  QLD: { electricity: 254, gas: 51.53 },
  SA: { electricity: 101, gas: 51.53 },
  TAS: { electricity: 44, gas: 51.53 },
  VIC: { electricity: 279, gas: 51.53 },
  WA: { electricity: 191, gas: 51.53 },
};
