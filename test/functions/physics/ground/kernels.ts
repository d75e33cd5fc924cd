import * as ground from "../../../../functions/physics/ground";

const lambda = (soil = "sand") => ground.SOILS[soil]?.conductivity ?? soil;
const soilOf = (soil = "sand", penetration = undefined) =>
  ground.SOILS[soil] ?? { conductivity: soil, penetration };
const section = (wallThickness, floorResistance, soil) => ({
  wallThickness,
  floorResistance,
  conductivity: lambda(soil),
});
const vents = (height, upperWallU, ventArea, windSpeed, shielding) => ({
  ...{ height, upperWallU, ventArea, windSpeed },
  shielding: ground.WIND_SHIELDING[shielding],
});
const named = (names, values) =>
  Object.fromEntries(names.split(" ").map((name, index) => [name, values[index]]));

const VENTED = "area perimeter deckU groundU height upperWallU flow";
const UNHEATED = "area perimeter deckU depth height upperWallU volume airChanges floorThickness";
const YEAR = "indoorMean outdoorMean indoorAmplitude outdoorAmplitude coldestMonth lead lag";
const basement = ([area, perimeter, w, rf, wallResistance, depth, soil, junctionPsi]) => ({
  ...{ area, perimeter, wallResistance, depth, junctionPsi },
  ...section(w, rf, soil),
});

/** Each kernel, on the arguments of the cell function of NCh3117 that it serves. */
export const KERNELS = {
  SOIL: ([kind, what], step) =>
    ground.tabulatedSoil(kind, step)[what === "lambda" ? "conductivity" : "penetration"],
  DELTA: ([conductivity, capacity], step) => ground.penetrationDepth(conductivity, capacity, step),
  B: ([area, perimeter], step) => ground.characteristicDimension({ area, perimeter }, step),
  DF: ([w, rf, soil], step) => ground.equivalentFloorThickness(section(w, rf, soil), step),
  SLAB_U: ([area, perimeter, w, rf, soil, edgePsi], step) =>
    ground.slabU({ area, perimeter, edgePsi, ...section(w, rf, soil) }, step),
  EDGE_PSI([position, width, resistance, thickness, df, soil], step) {
    const addedThickness = ground.addedThickness({ resistance, thickness }, lambda(soil), step);
    return ground.edgePsi({ position, width, addedThickness }, df, lambda(soil), step);
  },
  HG: (args, step) =>
    ground.steadyCoefficient(named("area u perimeter junctionPsi edgePsi", args), step),
  UG: ([area, perimeter, w, soil, rins = 0, depth, wallResistance], step) =>
    ground.voidGroundU({ area, perimeter, depth, wallResistance, ...section(w, rins, soil) }, step),
  UX: ([b, ...rest], step) => ground.voidSideU(vents(...rest), b, step),
  SUSPENDED_U: ([area, perimeter, w, deckU, h, uw, eps, wind, fw, soil, rins = 0], step) =>
    ground.suspendedU(
      { area, perimeter, deckU, ...section(w, rins, soil), ...vents(h, uw, eps, wind, fw) },
      step,
    ),
  VENTED_U: (args, step) => ground.ventedU(named(VENTED, args), args[7], step),
  UNDERFLOOR_TEMP: (args, step) =>
    ground.voidTemperature(named(VENTED, args), named("indoors outdoors", args.slice(7)), step),
  BASEMENT_FLOOR_U: ([area, perimeter, w, rf, depth, soil], step) =>
    ground.basementFloorU({ area, perimeter, depth, ...section(w, rf, soil) }, step),
  BASEMENT_WALL_U: ([w, rf, wallResistance, depth, soil, isoRule], step) =>
    ground.basementWallU({ wallResistance, depth, isoRule, ...section(w, rf, soil) }, step),
  BASEMENT_U: (args, step) => ground.basementU(basement(args), step),
  BASEMENT_HG: (args, step) => ground.basementCoefficient(basement(args), step),
  UNHEATED_U: (args, step) =>
    ground.unheatedBasementU(
      named("area perimeter deckU floorU wallU depth height upperWallU volume", args),
      step,
    ),
  SLAB_HPI: ([area, floorThickness, soil, delta], step) =>
    ground.slabHpi({ area, floorThickness }, soilOf(soil, delta), step),
  SLAB_HPE([perimeter, floorThickness, soil, delta, position, width, addedThickness], step) {
    const edges = position && [{ position, width, addedThickness }];
    return ground.slabHpe({ perimeter, floorThickness, edges }, soilOf(soil, delta), step);
  },
  SUSPENDED_HPI: (args, step) =>
    ground.suspendedHpi(named("area deckU sideU", args), soilOf(), step),
  SUSPENDED_HPE: (args, step) =>
    ground.suspendedHpe(named("area perimeter deckU sideU floorThickness", args), soilOf(), step),
  BASEMENT_HPI: (args, step) =>
    ground.basementHpi(
      named("area perimeter depth floorThickness wallEquivalent", args),
      soilOf(),
      step,
    ).total,
  BASEMENT_HPE: (args, step) =>
    ground.basementHpe(named("perimeter depth floorThickness wallEquivalent", args), soilOf(), step)
      .total,
  UNHEATED_HPI: (args, step) => ground.unheatedHpi(named(UNHEATED, args), soilOf(), step),
  UNHEATED_HPE: (args, step) => ground.unheatedHpe(named(UNHEATED, args), soilOf(), step),
  FLOW_SINE: ([month, steady, hpi, hpe, ...year], step) =>
    ground.sinusoidalFlow(month, { steady, hpi, hpe }, named(YEAR, year), step),
  FLOW_MONTHLY: ([area, u, perimeter, psi, hpi, hpe, indoors, outdoors], step) =>
    ground
      .monthlyFlows(
        { conductance: area * u, junction: perimeter * psi, hpi, hpe },
        { indoors: indoors.flat(), outdoors: outdoors.flat() },
        step,
      )
      .map((flow) => [flow]),
  GAMMA: ([months], step) => ground.seasonFactor(months, step),
  FLOW_SEASON: ([season, months, steady, hpi, hpe, ...year], step) =>
    ground.seasonalFlow(season, months, { steady, hpi, hpe }, named(YEAR, year), step),
  EDGE_FLOW: ([total, ...floor], step) =>
    ground.edgeRoomsFlow(total, named("edgeArea coreArea perimeter floorThickness", floor), step),
  RVI: ([u, floorResistance, soil], step) =>
    ground.virtualResistance({ u, floorResistance, conductivity: lambda(soil) }, step),
  VIRTUAL_TEMP: ([flow, area, u, perimeter, psi, indoors, ...year], step) =>
    ground.virtualTemperature(
      { conductance: area * u, junction: perimeter * psi },
      { flow, indoors },
      named(YEAR, year),
      step,
    ),
};
