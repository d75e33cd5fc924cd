import { SETTINGS, TABLES } from "../../functions/argentina/simedif/mode/tables";
import { text, type Arguments } from "../../functions/formula";
import { form, heading, input, note, result, sheet, table, type Cells } from "../language";

const named = (es: string, en: string): ReturnType<typeof text> => text({ label: { en, es } });

/** Names here are short, and the tables wide. */
function narrow(columns: Arguments): Cells {
  return Object.fromEntries(
    Object.entries(columns).map(([key, argument]) => {
      const width = /^indicator/.test(key) ? 10 : key === "material" ? 20 : 13;
      return [key, argument.spec.kind === "text" ? input(argument, { width }) : argument];
    }),
  );
}

const optional = { optional: true };

/** What the hourly sheets show, out of a building of any size. */
export const RECORDED = {
  zone: named("Zona", "Zone").optional(),
  indicator: named("Indicador", "Indicator").optional(),
  element: named("Pared, tabique o muro de agua", "Wall, partition or water wall").optional(),
};

export const MOST_RECORDED = 8;

export const site = sheet("Sitio", "Sitio y simulación", [
  heading("Identificación"),
  form({
    project: named("Proyecto", "Project").optional(),
    address: named("Ubicación", "Location").optional(),
    author: named("Profesional responsable", "Engineer").optional(),
  }),
  heading("Sitio y período de simulación"),
  note("La latitud, la longitud, la altitud y el huso horario son los del clima."),
  form({
    firstMonth: SETTINGS.firstMonth,
    firstDay: SETTINGS.firstDay,
    days: SETTINGS.days,
    airDensity: input(SETTINGS.airDensity, { note: "Vacía: según la altitud" }),
  }),
  heading("Opciones de cálculo"),
  form({
    startTemperature: input(SETTINGS.startTemperature, {
      note: "Vacía: la media exterior del período",
    }),
    leadInDays: input(SETTINGS.leadInDays, { note: "Vacío: 12, o 5 si nada tiene masa" }),
    stepsPerHour: SETTINGS.stepsPerHour,
    shuttersOpen: SETTINGS.shuttersOpen,
    shuttersClose: SETTINGS.shuttersClose,
    sky: input(SETTINGS.sky, { note: "Criterio de Termo" }),
    doorForm: input(SETTINGS.doorForm, { note: "La impresa da unas 20 veces menos calor" }),
  }),
  heading("Registro horario"),
  note(
    `Hasta ${MOST_RECORDED} nombres por columna. Con una columna vacía se registran los ${MOST_RECORDED} primeros. Los resúmenes incluyen todos.`,
  ),
  table("recorded", RECORDED, optional),
]);

export const zones = sheet("Zonas", "Zonas térmicas e indicadores de orientación", [
  heading("Zonas térmicas"),
  table("zones", narrow(TABLES.zones)),
  note(
    "Sin termostato, la temperatura evoluciona libremente. Con él, se calefacciona y refrigera.",
  ),
  heading("Aportes horarios al aire"),
  table("heatInputs", narrow(TABLES.heatInputs), optional),
  note(
    "Se repiten cada día, y son negativos si enfrían. Sustituyen a los conductos enterrados y a los enfriadores evaporativos, cuyas ecuaciones no da el manual.",
  ),
  heading("Indicadores de orientación"),
  table(
    "indicators",
    {
      ...narrow(TABLES.indicators),
      bearing: result("Rumbo desde el norte", "TERMO.AR.SIMEDIF_AZIMUTH([@azimuth])", {
        decimals: 0,
      }),
    },
    optional,
  ),
  note("Azimut: 0 sur, 90 este, 180 norte y 270 oeste, en ambos hemisferios."),
]);

const SIDES = note(
  "Cada lado es una zona o «Exterior». Una cara absorbe absortancia × área asoleada × irradiancia del indicador. Para el sol que entra por una ventana, el área asoleada es la de la ventana, y el indicador lleva su orientación y sus cubiertas.",
);

export const walls = sheet("Paredes", "Paredes con masa", [
  heading("Paredes, pisos y techos pesados"),
  table("walls", narrow(TABLES.walls), optional),
  SIDES,
  note(
    "Un piso sobre el terreno da a «Exterior», con cerca de 1 m de suelo, sin sol y con un h muy pequeño en ese lado.",
  ),
]);

export const layers = sheet("Capas", "Capas de las paredes con masa", [
  heading("Capas, desde el lado 1"),
  table("layers", narrow(TABLES.layers), optional),
  note(
    "Hasta 10 capas por tipo. La primera y la última deben tener masa. En una capa sin masa, deje vacías las tres últimas columnas. Ponga un punto interno cada 4 o 5 cm.",
  ),
]);

export const partitions = sheet("Tabiques", "Tabiques y muros de agua", [
  heading("Tabiques"),
  table(
    "partitions",
    {
      ...narrow(TABLES.partitions),
      u: result("U", "TERMO.AR.SIMEDIF_PARTITION_U([@conductance], [@h1], [@h2])"),
    },
    optional,
  ),
  note("Elementos sin masa, como techos livianos y puertas cerradas. C no incluye h1 ni h2."),
  heading("Muros de agua"),
  table(
    "waterWalls",
    {
      ...narrow(TABLES.waterWalls),
      tau: result("Constante de tiempo", "TERMO.AR.SIMEDIF_WATER_TAU([@thickness], [@h1], [@h2])"),
    },
    optional,
  ),
  SIDES,
]);

export const openings = sheet("Aberturas", "Ventanas, puertas y ventanillas", [
  heading("Ventanas"),
  table("glazing", narrow(TABLES.glazing), optional),
  note(
    "Solo conducen calor. El sol que entra por ellas se asigna a una cara interior, con un indicador con cubiertas.",
  ),
  heading("Puertas"),
  table("doors", narrow(TABLES.doors), optional),
  note(
    "Mezclan el aire mientras están abiertas; sin horas, siempre. Con un lado «Exterior» son una ventana abierta. La hoja cerrada es un tabique.",
  ),
  heading("Ventanillas"),
  table("vents", narrow(TABLES.vents), optional),
  note(
    "Pares de aberturas de un muro Trombe. Llevan calor a la zona de la ventanilla superior, solo mientras el origen está más caliente.",
  ),
]);
