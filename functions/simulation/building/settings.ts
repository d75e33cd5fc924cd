import { keyword } from "../../formula";
import { amount, azimuth, name, share, TEMPERATURE, words } from "./columns";

const coefficient = { min: 0, max: 1000 };

/** Fixed surface coefficients, in place of the correlations. Radiation 0 makes convection the whole. */
export const FIXED_COEFFICIENTS = {
  innerConvection: amount(
    ["Inner convection", "Convección interior", "Convecção interior"],
    "W/m²K",
    {
      ...coefficient,
      min: 0.001,
    },
  ).optional(),
  innerRadiation: amount(
    ["Inner radiation", "Radiación interior", "Radiação interior"],
    "W/m²K",
    coefficient,
  ).optional(),
  outerConvection: amount(
    ["Outer convection", "Convección exterior", "Convecção exterior"],
    "W/m²K",
    {
      ...coefficient,
      min: 0.0001,
    },
  ).optional(),
  outerRadiation: amount(
    ["Outer radiation", "Radiación exterior", "Radiação exterior"],
    "W/m²K",
    coefficient,
  ).optional(),
};

export const SETTINGS = {
  name: name.optional(),
  terrain: keyword({
    label: words(["Terrain", "Terreno", "Terreno"]),
    options: {
      sea: { es: "mar", pt: "mar" },
      country: { es: "campo", pt: "campo" },
      suburb: { es: "periferia", pt: "periferia" },
      city: { es: "ciudad", pt: "cidade" },
    },
  }).default("suburb"),
  albedo: share(["Ground reflectance", "Reflectancia del suelo", "Refletância do solo"]).default(
    0.2,
  ),
  rotation: azimuth
    .describedAs({
      label: words([
        "Rotation, clockwise",
        "Giro, en sentido horario",
        "Rotação, no sentido horário",
      ]),
    })
    .default(0),
  firstWeekday: amount(
    [
      "Weekday of 1 January (Monday is 1)",
      "Día de la semana del 1 de enero (lunes es 1)",
      "Dia da semana de 1 de janeiro (segunda é 1)",
    ],
    "",
    { min: 1, max: 7, integer: true },
  ).default(1),
  firstDay: amount(
    ["First day of the run", "Primer día del cálculo", "Primeiro dia do cálculo"],
    "",
    {
      min: 1,
      max: 365,
      integer: true,
    },
  ).default(1),
  days: amount(["Days", "Días", "Dias"], "", { min: 1, max: 365, integer: true }).default(365),
  warmUpDays: amount(["Days of warm-up", "Días de arranque", "Dias de arranque"], "", {
    min: 0,
    max: 365,
    integer: true,
  }).default(20),
  stepsPerHour: amount(["Steps an hour", "Pasos por hora", "Passos por hora"], "", {
    min: 1,
    max: 60,
    integer: true,
  }).default(4),
  startTemperature: amount(
    [
      "Starting temperature of everything",
      "Temperatura inicial de todo",
      "Temperatura inicial de tudo",
    ],
    "°C",
    TEMPERATURE,
  ).optional(),
  hourlyTemperatures: keyword({
    label: words(["Hourly temperatures", "Temperaturas horarias", "Temperaturas horárias"]),
    options: { mean: { es: "media", pt: "média" }, end: { es: "final", pt: "final" } },
  }).default("mean"),
  sky: keyword({
    label: words(["Diffuse sky", "Cielo difuso", "Céu difuso"]),
    options: { perez: { en: "Perez" }, isotropic: { es: "isótropo", pt: "isotrópico" } },
  }).default("perez"),
  /** Of a face's view F of the sky, F^1.5 is at the sky's temperature; or with `whole`, all of F. */
  coldSky: keyword({
    label: words([
      "Sky at sky temperature",
      "Cielo a la temperatura del cielo",
      "Céu à temperatura do céu",
    ]),
    options: { upper: { es: "parte alta", pt: "parte alta" }, whole: { es: "todo", pt: "todo" } },
  }).default("upper"),
  /** `furnished` takes the fixed shares of the Spanish acceptance conditions. */
  sunIndoors: keyword({
    label: words(["Sun indoors", "Sol en el interior", "Sol no interior"]),
    options: {
      absorptance: { en: "by absorptance", es: "por absortancia", pt: "por absortância" },
      furnished: { en: "fixed shares", es: "fracciones fijas", pt: "frações fixas" },
    },
  }).default("absorptance"),
  airDensity: amount(
    ["Fixed air density", "Densidad fija del aire", "Massa volúmica fixa do ar"],
    "kg/m³",
    {
      min: 0.3,
      max: 2,
    },
  ).optional(),
  airSpecificHeat: amount(
    ["Specific heat of air", "Calor específico del aire", "Calor específico do ar"],
    "J/kgK",
    {
      min: 900,
      max: 1100,
    },
  ).default(1006),
  ...FIXED_COEFFICIENTS,
};
