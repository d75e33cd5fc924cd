import { form, given, heading, input, note, result, sheet, table } from "../language";
import { answer } from "./parts";

/** The subjects of Annex L, by clause. */
const CHECKLIST = [
  "4.3 Calidad del aire exterior documentada",
  "5.10 Disposiciones para el balanceo de aire",
  "5.10 Flujo mínimo asegurado en sistemas con plenum",
  "5.14 Conductos de escape",
  "5.18 Controles del sistema de ventilación",
  "5.11 Superficies resistentes al moho y la erosión",
  "5.4 Separación entre tomas y fuentes",
  "5.16 Escape de equipos sin combustión",
  "5.15 Aire de combustión",
  "5.5 Filtros antes de serpentines y superficies húmedas",
  "5.12 Cálculo de deshumidificación y exfiltración",
  "5.7 Bandejas de drenaje",
  "5.6 Serpentines",
  "5.8 Humidificadores y rociadores",
  "5.19 Acceso para inspección y mantenimiento",
  "5.1 Humedad en la envolvente: barreras, sellos y aislación",
  "5.2 Control del aire de estacionamientos adjuntos",
  "5.13.3.2 Recirculación limitada del aire clase 2",
  "5.13.3.3 Aire clase 3 contenido en su espacio",
  "5.13.3.4 Aire clase 4 expulsado al exterior",
  "5.3 Separación de áreas con humo de tabaco",
  "6.2 Categorías de ocupación acordes con el diseño",
  "6.2 Ventilación adicional para fuentes inusuales",
  "6.1.4.1 Filtración de MP10",
  "6.1.4.2 Filtración de MP2,5",
  "6.1.4.3 Remoción de ozono",
  "6.2.6 Restablecimiento dinámico",
  "6.3 Compuestos, fuentes, límites y mezclas evaluados",
  "6.3 Aceptabilidad percibida y balance de masa",
  "6.3 Métodos de prueba especificados",
  "6.3 Evaluación subjetiva en el edificio terminado",
  "6.3 Monitoreo y controles de restablecimiento",
  "6.4.1 Sistema mecánico, o una de sus excepciones",
  "6.4.1 Distancias máximas desde las aberturas",
  "6.4.1 Área libre, altura y ancho de las aberturas",
  "6.4.2 Evaluación del sistema natural diseñado",
  "6.4.3 Controles de las aberturas accesibles",
  "6.5 Flujos de extracción, o sus excepciones",
  "6.5.1.1 Intensidad de las fuentes evaluada",
  "6.5 Ruta de desempeño: evaluación y monitoreo",
  "L.7 Edificio existente: filtración, flujo medido y controles",
];

export const checklist = sheet("Anexo L", "Anexo L: lista de verificación (informativo)", [
  heading("Cláusulas 4 a 6"),
  table("checklist", {
    subject: { ...given("Materia", CHECKLIST), width: 62 },
    answer: input(answer.optional()),
  }),
  form({
    unmet: result(
      "Materias con respuesta «No»",
      "COUNTIF([checklist.answer], [checklist.answer#no])",
      { decimals: 0 },
    ),
    unanswered: result(
      "Materias sin responder",
      `${CHECKLIST.length} - SUMPRODUCT(--([checklist.answer]<>""))`,
      { decimals: 0 },
    ),
  }),
]);

const MAINTENANCE = {
  "De ser necesario": ["a. Intrusión o acumulación de agua"],
  Mensual: [
    "b. Acceso a torres de enfriamiento y condensadores evaporativos",
    "c. Tratamiento microbiológico de su agua",
  ],
  Trimestral: [
    "d. Acceso a equipos y componentes",
    "e. Caída de presión y reemplazo de filtros",
    "f. Lámpara ultravioleta",
    "g. Humidificadores y deshumidificadores",
  ],
  Semestral: [
    ...[
      "h. Desagües de piso y cebadores en cámaras de aire",
      "i. Controles de ventilación y de CAI",
      "j. Sifones de los desagües en cámaras de aire",
    ],
    ...[
      "k. Correas y poleas del ventilador",
      "l. Variador de frecuencia",
      "m. Daños y fugas en serpentines",
    ],
    ...[
      "n. Persianas y rejillas de la toma de aire",
      "o. Aberturas de ventilación natural y sus mecanismos",
    ],
  ],
  Anual: [
    ...[
      "p. Sistema de aire exterior y su control dinámico",
      "q. Ajuste y sello de los filtros",
      "r. Caja de control",
      "s. Contactor del motor",
    ],
    ...[
      "t. Aspas y carcasa del ventilador",
      "u. Paneles del equipo",
      "v. Cojinetes",
      "w. Crecimiento biológico en bandejas, drenajes y serpentines",
    ],
    ...[
      "x. Incrustaciones en intercambiadores",
      "y. Arrastre de humedad desde los serpentines",
      "z. Compuertas",
    ],
    ...[
      "aa. Crecimiento biológico en áreas húmedas",
      "ab. Bomba de condensado",
      "ac. Aislación y barrera de vapor de conductos y tuberías",
    ],
  ],
  "5 años": [
    "ad. Precisión de los sensores de flujo y de CO2",
    "ae. Aire exterior mínimo, ± 10 %, en unidades desde 1 000 L/s",
  ],
};

const TASKS = Object.entries(MAINTENANCE).flatMap(([frequency, tasks]) =>
  tasks.map((task) => ({ task, frequency })),
);

export const maintenance = sheet("Mantenimiento", "Tabla 13: mantenimiento mínimo", [
  table("maintenance", {
    task: {
      ...given(
        "Tarea de inspección o mantenimiento",
        TASKS.map(({ task }) => task),
      ),
      width: 62,
    },
    frequency: given(
      "Frecuencia",
      TASKS.map(({ frequency }) => frequency),
    ),
  }),
  note(
    "Las tareas están abreviadas. El manual de operación y mantenimiento puede cambiar su frecuencia.",
  ),
]);
