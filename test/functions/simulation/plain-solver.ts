// The engine's oracle and baseline: one unshaded zone in open country, with double glazing and
// constant set points, solved in the plainest way. It shares only the sun and sky with the engine.
import { groundReflected, perezSky, skyOnSurface, skyView } from "../../../functions/physics/sky";
import { cosIncidence, extraterrestrialIrradiance } from "../../../functions/physics/sun";
import { dayOfHour, sunInHour } from "../../../functions/weather/sun-path";

const SIGMA = 5.670374e-8;
const KELVIN = 273.15;
const STEPS = 4;
const SECONDS = 3600 / STEPS;
const WARM_UP = 20 * 24;
const ALBEDO = 0.2;
const OPAQUE = { absorptance: 0.6, emissivity: 0.9, roughness: 1.67 };
const GLASS = { emissivity: 0.84, roughness: 1 };

const total = (items, term) => items.reduce((sum, item) => sum + term(item), 0);

function doubleGlazing({ transmittance: t0, outerReflectance: r0 }, cosine) {
  const b = t0 ** 2 - r0 ** 2 + 2 * r0 + 1;
  const single = (b - Math.sqrt(b ** 2 - 4 * (2 - r0) * r0)) / (2 * (2 - r0));
  const n = (1 + Math.sqrt(single)) / (1 - Math.sqrt(single));
  const within = Math.sqrt(1 - (1 - cosine ** 2) / n ** 2);
  const a = Math.exp(-Math.log((single * t0) / (r0 - single)) / within);
  const polarised = [
    ((n * cosine - within) / (n * cosine + within)) ** 2,
    ((n * within - cosine) / (n * within + cosine)) ** 2,
  ].map((r) => {
    const t = ((1 - r) ** 2 * a) / (1 - r ** 2 * a ** 2);
    return { t, r: r * (1 + t * a) };
  });
  const t = total(polarised, (each) => each.t) / 2;
  const r = total(polarised, (each) => each.r) / 2;
  const onInner = t / (1 - r * r);
  const absorbed = 1 - t - r;
  return { through: onInner * t, outer: absorbed * (1 + onInner * r), inner: onInner * absorbed };
}

function diffuseOptics(pane) {
  const angles = Array.from({ length: 90 }, (_, degree) => ((degree + 0.5) * Math.PI) / 180);
  const mean = (part) =>
    total(angles, (angle) => doubleGlazing(pane, Math.cos(angle))[part] * Math.sin(2 * angle)) /
    total(angles, (angle) => Math.sin(2 * angle));
  return { through: mean("through"), outer: mean("outer"), inner: mean("inner") };
}

function glazingConductance({ gap, thickness }, outer, inner) {
  const t = KELVIN + (outer + inner) / 2;
  const k = 2.873e-3 + 7.76e-5 * t;
  const viscosity = 3.723e-6 + 4.94e-8 * t;
  const density = (101325 * 28.97) / (8314.46 * t);
  const ra =
    (density ** 2 * gap ** 3 * 9.81 * 1006 * Math.abs(inner - outer)) / (viscosity * k * t);
  const nu = ra <= 1e4 ? 1 + 1.7596678e-10 * ra ** 2.2984755 : 0.028154 * ra ** 0.4134;
  const h = (nu * k) / gap + (4 * SIGMA * t ** 3) / (2 / GLASS.emissivity - 1);
  return 1 / (1 / h + 2 * thickness);
}

/** From outside to inside. `conductance` leads to the next node. */
function nodesThrough(layers) {
  const node = (capacity) => ({ capacity, conductance: 0, temperature: 20, offset: 0, follows: 0 });
  const nodes = [node(0)];
  for (const { thickness, conductivity, density = 0, specificHeat = 0 } of layers) {
    const heat = density * specificHeat;
    const slices = heat ? Math.ceil(thickness / Math.sqrt((3600 * conductivity) / heat)) : 1;
    const half = (heat * thickness) / slices / 2;
    for (let slice = 0; slice < slices; slice++) {
      nodes.at(-1).capacity += half;
      nodes.at(-1).conductance = (conductivity * slices) / thickness;
      nodes.push(node(half));
    }
  }
  return nodes;
}

/** The opaque surfaces and the windows, each with its nodes. */
export function wallsOf({ surfaces, windows, layers, panes }) {
  const wall = (surface, area, centre, finish, nodes, pane?) => ({
    tilt: surface.tilt,
    azimuth: surface.azimuth ?? 0,
    area,
    centre,
    nodes,
    pane,
    emissivity: finish.emissivity,
    roughness: finish.roughness,
    isExposed: surface.outside !== "sheltered",
    view: 0,
    outerSun: 0,
    innerSun: 0,
    convection: 0,
    radiation: 0,
    diagonal: 0,
    known: 0,
  });
  const areaOf = ({ width, height }) => width * height;
  return surfaces.flatMap((surface) => {
    const own = windows.filter((window) => window.surface === surface.name);
    const nodes = nodesThrough(layers.filter((each) => each.construction === surface.construction));
    const centre = (surface.level ?? 0) + (surface.tilt === 90 ? surface.height / 2 : 0);
    return [
      wall(surface, areaOf(surface) - total(own, areaOf), centre, OPAQUE, nodes),
      ...own.map((window) => {
        const faces = nodesThrough([{ thickness: 1, conductivity: 1 }]);
        const middle = window.sill + window.height / 2;
        return wall(surface, areaOf(window), middle, GLASS, faces, panes[0]);
      }),
    ];
  });
}

/** Carroll's network, in which faces that look the same way are one plane. */
function findViews(walls) {
  const planeArea = ({ tilt, azimuth }) =>
    total(walls, (wall) => (wall.tilt === tilt && wall.azimuth === azimuth ? wall.area : 0));
  let factors = new Map(walls.map((wall) => [wall, 1]));
  for (let iteration = 0; iteration < 50; iteration++) {
    const all = total(walls, (wall) => wall.area * factors.get(wall));
    factors = new Map(
      walls.map((wall) => [wall, 1 / (1 - (planeArea(wall) * factors.get(wall)) / all)]),
    );
  }
  for (const wall of walls) {
    wall.view = 1 / (1 / factors.get(wall) + (1 - wall.emissivity) / wall.emissivity);
  }
}

/** At the middle of the hour's sunlit part. */
function sunOf({ site, sunTimeShift }, hour) {
  const at = (share) => sunInHour(site, hour, sunTimeShift + share - 0.5);
  const [start, end] = [90 - at(0).zenith, 90 - at(1).zenith];
  if (start > 0 === end > 0) return at(0.5);
  const crossing = start / (start - end);
  return at(start > 0 ? crossing / 2 : (crossing + 1) / 2);
}

function spreadSun(walls, weather, hour, diffuseGlass) {
  for (const wall of walls) wall.outerSun = wall.innerSun = 0;
  const [direct, scattered] = [weather.directNormal[hour], weather.diffuseHorizontal[hour]];
  const global = weather.globalHorizontal[hour];
  if (direct + scattered + global === 0) return;
  const sun = sunOf(weather, hour);
  const sky = perezSky(sun.zenith, direct, scattered, extraterrestrialIrradiance(dayOfHour(hour)));

  let beamIn = 0;
  let diffuseIn = 0;
  for (const wall of walls.filter(({ isExposed }) => isExposed)) {
    const cosine = cosIncidence(wall.tilt, wall.azimuth, sun.zenith, sun.azimuth);
    const beam = sun.zenith < 90 && cosine > 0 ? direct * cosine : 0;
    const diffuse =
      skyOnSurface(sky, wall.tilt, cosine) + groundReflected(global, ALBEDO, wall.tilt);
    if (!wall.pane) {
      wall.outerSun = OPAQUE.absorptance * (beam + diffuse);
      continue;
    }
    const glass = beam > 0 ? doubleGlazing(wall.pane, cosine) : diffuseGlass;
    wall.outerSun = beam * glass.outer + diffuse * diffuseGlass.outer;
    wall.innerSun = beam * glass.inner + diffuse * diffuseGlass.inner;
    beamIn += wall.area * beam * glass.through;
    diffuseIn += wall.area * diffuse * diffuseGlass.through;
  }

  const floor = walls.find(({ tilt }) => tilt === 180);
  floor.innerSun += (OPAQUE.absorptance * beamIn) / floor.area;
  const unreflected = diffuseGlass.through + diffuseGlass.outer + diffuseGlass.inner;
  const taking = total(walls, (wall) => wall.area * (wall.pane ? unreflected : OPAQUE.absorptance));
  const falling = (diffuseIn + (1 - OPAQUE.absorptance) * beamIn) / taking;
  for (const wall of walls) {
    // From indoors, the inner pane is the one that the light meets first.
    wall.innerSun += falling * (wall.pane ? diffuseGlass.outer : OPAQUE.absorptance);
    wall.outerSun += falling * (wall.pane ? diffuseGlass.inner : 0);
  }
}

function outdoorsAt(weather, hour, share) {
  const between = (series) => {
    const before = series[(hour + 8759) % 8760];
    return before + share * (series[hour] - before);
  };
  const air = between(weather.temperature);
  return {
    air,
    sky: Math.pow(between(weather.skyInfrared) / SIGMA, 0.25) - KELVIN,
    wind: between(weather.windSpeed),
    direction: weather.windDirection[hour],
    heatCapacity: (1006 * weather.pressure[hour]) / (287.05 * (air + KELVIN)),
  };
}

/** TARP, for a face whose normal has this tilt, and that is `excess` warmer than the air. */
function naturalConvection(tilt, excess) {
  const k = tilt === 90 ? 1.31 : tilt < 90 === excess > 0 ? 1.52 : 0.76;
  return Math.max(0.1, k * Math.cbrt(Math.abs(excess)));
}

/** The outer face gains `drive − h·temperature`. */
function outerFilm(wall, outdoors) {
  const face = wall.nodes[0].temperature;
  let convection = naturalConvection(wall.tilt, face - outdoors.air);
  if (wall.isExposed) {
    const u = outdoors.wind * Math.pow(wall.centre / 10, 0.14);
    const angle = Math.abs(outdoors.direction - wall.azimuth);
    const isWindward = wall.tilt === 0 || angle <= 90 || angle >= 270;
    const forced = isWindward ? 3.26 * Math.pow(u, 0.89) : 3.55 * Math.pow(u, 0.617);
    convection += wall.roughness * (Math.sqrt(convection ** 2 + forced ** 2) - convection);
  }
  const radiationTo = (other) => {
    const [a, b] = [face + KELVIN, other + KELVIN];
    return wall.emissivity * SIGMA * (a * a + b * b) * (a + b);
  };
  const cold = Math.pow(skyView(wall.tilt), 1.5);
  const toSky = cold * radiationTo(outdoors.sky);
  const toAir = convection + (1 - cold) * radiationTo(outdoors.air);
  return { h: toSky + toAir, drive: toSky * outdoors.sky + toAir * outdoors.air + wall.outerSun };
}

/** Leaves each node as `offset + follows·next`, and the inner face as one equation. */
function sweepInward(wall, film, radiantGain) {
  let diagonal = film.h;
  let known = film.drive;
  for (const node of wall.nodes) {
    wall.diagonal = diagonal + node.capacity / SECONDS + node.conductance;
    wall.known = known + (node.capacity / SECONDS) * node.temperature;
    node.offset = wall.known / wall.diagonal;
    node.follows = node.conductance / wall.diagonal;
    diagonal = node.conductance * (1 - node.follows);
    known = node.conductance * node.offset;
  }
  wall.diagonal += wall.convection + wall.radiation;
  wall.known += wall.innerSun + radiantGain;
}

function sweepBack(wall, room) {
  const { nodes } = wall;
  nodes[nodes.length - 1].temperature =
    (wall.known + wall.convection * room.air + wall.radiation * room.radiant) / wall.diagonal;
  for (let i = nodes.length - 2; i >= 0; i--) {
    nodes[i].temperature = nodes[i].offset + nodes[i].follows * nodes[i + 1].temperature;
  }
}

/** Moves the room and its walls on by a step, and returns the plant's power. */
function step(room, walls, outdoors) {
  const storage = (outdoors.heatCapacity * room.volume) / SECONDS;
  const leaks = (outdoors.heatCapacity * room.volume * room.infiltration) / 3600;
  const air = {
    own: storage + leaks,
    known: storage * room.air + leaks * outdoors.air + room.convectiveGain,
  };
  const radiant = { own: 0, known: 0 };
  let mutual = 0;
  for (const wall of walls) {
    const [outer, inner] = [wall.nodes[0], wall.nodes[wall.nodes.length - 1]];
    if (wall.pane) {
      outer.conductance = glazingConductance(wall.pane, outer.temperature, inner.temperature);
    }
    wall.convection = naturalConvection(180 - wall.tilt, inner.temperature - room.air);
    wall.radiation = 4 * SIGMA * Math.pow(room.radiant + KELVIN, 3) * wall.view;
    sweepInward(wall, outerFilm(wall, outdoors), room.radiantGain);
    const { area, convection, radiation, diagonal, known } = wall;
    air.own += area * convection * (1 - convection / diagonal);
    air.known += (area * convection * known) / diagonal;
    radiant.own += area * radiation * (1 - radiation / diagonal);
    radiant.known += (area * radiation * known) / diagonal;
    mutual += (area * convection * radiation) / diagonal;
  }
  const stiffness = air.own - mutual ** 2 / radiant.own;
  const free = (air.known + (mutual * radiant.known) / radiant.own) / stiffness;
  room.air = Math.min(room.cooling, Math.max(room.heating, free));
  room.radiant = (radiant.known + mutual * room.air) / radiant.own;
  for (const wall of walls) sweepBack(wall, room);
  return (room.air - free) * stiffness;
}

/** A year's loads in kWh and hourly peaks in kW, for a building like case 600 or 900. */
export function solvePlainly(building, weather) {
  const walls = wallsOf(building);
  findViews(walls);
  const diffuseGlass = diffuseOptics(building.panes[0]);
  const [{ volume, infiltration, heating, cooling }] = building.zones;
  const [{ sensible, radiant }] = building.gains;
  const room = {
    volume,
    infiltration,
    heating,
    cooling,
    air: 20,
    radiant: 20,
    convectiveGain: sensible * (1 - radiant),
    radiantGain: (sensible * radiant) / total(walls, (wall) => wall.area),
  };

  const loads = { heating: 0, cooling: 0, peakHeating: 0, peakCooling: 0 };
  for (let index = -WARM_UP; index < 8760; index++) {
    const hour = (index + 8760) % 8760;
    spreadSun(walls, weather, hour, diffuseGlass);
    let heated = 0;
    let cooled = 0;
    for (let part = 1; part <= STEPS; part++) {
      const power = step(room, walls, outdoorsAt(weather, hour, part / STEPS)) / 1000;
      heated += Math.max(0, power) / STEPS;
      cooled += Math.max(0, -power) / STEPS;
    }
    if (index < 0) continue;
    loads.heating += heated;
    loads.cooling += cooled;
    loads.peakHeating = Math.max(loads.peakHeating, heated);
    loads.peakCooling = Math.max(loads.peakCooling, cooled);
  }
  return loads;
}
