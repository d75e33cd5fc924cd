import * as nch from "../../functions/chile/nch3117/arguments";
import { keyword, quantity, text, type Argument } from "../../functions/formula";
import { form, heading, input, note, result, sheet, table } from "../language";
import { MONTH } from "../weather/sheets";

const named = (es: string, en: string): Argument<string | undefined> =>
  text({ label: { en, es } }).optional();

export const IS_SLAB = "[floor=slab]";
export const IS_SUSPENDED = "[floor=suspended]";
export const IS_HEATED = "[floor=heated|partly]";
export const IS_UNHEATED = "[floor=unheated|partly]";
export const IS_BASEMENT = "[floor=heated|unheated|partly]";
export const HAS_EDGES = "[floor=slab|suspended]";
/** A void deeper than 0.5 m is treated as a basement (E.1). */
export const HAS_WALLS = `OR(${IS_BASEMENT}, AND(${IS_SUSPENDED}, N([depth?])>0.5))`;
const HAS_DECK = "[floor=suspended|unheated|partly]";
const IS_NATURAL = `AND(${IS_SUSPENDED}, [ventilation=natural])`;
const IS_SINE = "[route=sine]";
const OWN_SOIL = "[soil=other]";

export const inputs = sheet("Datos", "Transferencia de calor por el suelo: datos de entrada", [
  heading("Identificación"),
  form({
    project: named("Proyecto", "Project"),
    author: named("Profesional responsable", "Engineer"),
  }),
  heading("Tabla 2: características geométricas"),
  form({
    floor: input(
      keyword({
        label: { en: "Kind of floor", es: "Tipo de piso" },
        options: {
          slab: { es: "losa apoyada en terreno" },
          suspended: { es: "piso suspendido" },
          heated: { es: "subterráneo calefaccionado" },
          unheated: { es: "subterráneo sin calefacción" },
          partly: { es: "subterráneo parcialmente calefaccionado" },
        },
      }),
      { width: 34 },
    ),
    area: nch.area,
    perimeter: input(nch.perimeter, { note: "Sin muros medianeros" }),
    wallThickness: nch.w,
    height: input(nch.h, { when: HAS_DECK }),
    depth: input(nch.z, {
      when: `NOT(${IS_SLAB})`,
      note: "Bajo parte del piso: la mitad",
      rules: [{ holds: `OR(${IS_SUSPENDED}, [depth]>0)`, message: "Debe ser mayor que 0" }],
    }),
  }),
  heading("Tabla 4: características térmicas"),
  form({
    floorResistance: input(nch.rf, {
      note: "Del piso que toca el suelo; en un entrepiso, del aislante sobre el suelo",
    }),
    wallResistance: input(nch.rw, { when: HAS_WALLS }),
    deckU: input(nch.uf, { when: HAS_DECK, note: "Con Rsi en ambas caras" }),
    upperWallU: input(nch.uw, { when: HAS_DECK }),
    junctionPsi: input(nch.psiWf, { note: "ISO 14683 o ISO 10211" }),
    surfaces: input(nch.surfaces, { note: "6.4.3" }),
    isoRule: input(nch.isoRule, { when: IS_BASEMENT }),
  }),
  heading("6.4.1 Suelo"),
  form({
    soil: input(
      keyword({ label: nch.SOIL, options: { ...nch.SOIL_NAMES, other: { es: "otro" } } }).default(
        "sand",
      ),
      { note: "Si se desconoce: arena" },
    ),
    soilConductivity: input(nch.lambda, { when: OWN_SOIL }),
    soilCapacity: input(nch.rhoc, { when: OWN_SOIL, decimals: 0 }),
    groundwater: input(
      quantity({
        label: { en: "Groundwater factor", es: "Factor de aguas subterráneas" },
        symbol: "Gw",
        min: 1,
      }).default(1),
      { note: "6.6.4" },
    ),
  }),
  heading("Entrepiso o subterráneo sin calefacción"),
  form({
    ventilation: input(
      keyword({
        label: { en: "Ventilation of the void", es: "Ventilación del entrepiso" },
        options: {
          natural: { es: "natural" },
          inside: { es: "mecánica desde el interior" },
          outside: { es: "mecánica desde el exterior" },
          none: { es: "sin ventilación" },
        },
      }).default("natural"),
      { when: IS_SUSPENDED },
    ),
    ventArea: input(nch.eps, { when: IS_NATURAL, decimals: 4 }),
    wind: input(nch.wind, { when: IS_NATURAL }),
    shielding: input(nch.shieldingKind, { when: IS_NATURAL, note: "Tabla 7" }),
    airFlow: input(nch.airFlow, {
      when: `AND(${IS_SUSPENDED}, [ventilation=inside|outside])`,
      decimals: 3,
    }),
    volume: input(nch.volume, { when: IS_UNHEATED }),
    airChanges: input(nch.airChanges.default(0.3), { when: IS_UNHEATED }),
    heatedShare: input(nch.heatedShare, { when: "[floor=partly]", percent: true }),
  }),
]);

export const edges = sheet("Borde", "Anexo B: aislamiento de borde", [
  note(
    "Para losas y pisos suspendidos. De varias piezas cuenta solo la mejor. Una fundación liviana es una pieza vertical. Deje la tabla vacía si Ψwf ya incluye el aislamiento.",
  ),
  table(
    "edges",
    {
      position: input(nch.position, { label: "Posición", width: 12 }),
      width: nch.edgeWidth,
      resistance: nch.rn,
      thickness: input(nch.dn, { decimals: 3 }),
      added: result("Espesor adicional", "[lambda]*[@resistance]-[@thickness]", {
        symbol: "d′",
        unit: "m",
        decimals: 3,
        when: HAS_EDGES,
      }),
      psi: result(
        "Efecto",
        "TERMO.CL.NCH3117_EDGE_PSI([@position], [@width], [@resistance], [@thickness], [floorThickness], [lambda])",
        { symbol: "Ψed", decimals: 3, when: HAS_EDGES },
      ),
      hpe: result(
        "Coeficiente periódico",
        "TERMO.CL.NCH3117_SLAB_HPE([perimeter], [floorThickness], [lambda], [penetration], [@position], [@width], [@added])",
        { symbol: "Hpe", when: IS_SLAB },
      ),
    },
    {
      optional: true,
      when: HAS_EDGES,
      rules: [
        {
          holds: "N([lambda?])*[@resistance]>=IF(N([lambda?])>0, [@thickness], 0)",
          message: "Aísla menos que el suelo",
        },
      ],
    },
  ),
]);

export const climate = sheet("Temperaturas", "Tabla 3: condiciones de los límites", [
  table("months", {
    month: MONTH,
    indoors: input(nch.ti, { symbol: "θint", decimals: 1 }),
    outdoors: input(nch.te, { decimals: 1 }),
  }),
  heading("Ciclo anual"),
  form({
    indoorMean: result("Media anual interior", "AVERAGE([months.indoors])", { unit: "°C" }),
    outdoorMean: result("Media anual exterior", "AVERAGE([months.outdoors])", { unit: "°C" }),
    indoorAmplitude: result(
      "Amplitud interior",
      "(MAX([months.indoors])-MIN([months.indoors]))/2",
      { unit: "K" },
    ),
    outdoorAmplitude: result(
      "Amplitud exterior",
      "(MAX([months.outdoors])-MIN([months.outdoors]))/2",
      { unit: "K" },
    ),
    route: input(
      keyword({
        label: { en: "Monthly flows from", es: "Flujos mensuales según" },
        options: { monthly: { es: "medias mensuales" }, sine: { es: "variación sinusoidal" } },
      }).default("monthly"),
      { width: 20, note: "A.3 o A.2" },
    ),
    coldestMonth: input(nch.coldestMonth.default(7), { when: IS_SINE }),
    lead: input(nch.lead, { when: IS_SINE, unconfirmed: true }),
    lag: input(nch.lag, { when: IS_SINE, unconfirmed: true }),
  }),
  note(
    "La Tabla F.2 no imprime sus valores. Sin confirmar: α = 0; β = 1 en losas y subterráneos, 2 con aislamiento de borde vertical o exterior, 0 en pisos suspendidos.",
  ),
]);
