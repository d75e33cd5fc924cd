import * as nch from "../../functions/chile/nch3308/arguments";
import { EXHAUST_RATES, type ExhaustRate } from "../../functions/chile/nch3308/tables/exhaust";
import { keyword, quantity } from "../../functions/formula";
import { form, heading, input, note, result, sheet, table, verdict } from "../language";
import { name, noneFails, reaches } from "./parts";

const categoryWhere = (test: (rate: ExhaustRate) => boolean): string =>
  `[@category=${EXHAUST_RATES.filter(test)
    .map(({ key }) => key)
    .join("|")}]`;

const BY_FIXTURE = categoryWhere(({ high }) => high !== undefined);
const UNRATED = categoryWhere(({ high, perArea }) => (high ?? perArea) === undefined);
const airClass = [1, 3, 4].reduce(
  (rest, value) => `IF(${categoryWhere((rate) => rate.class === value)}, ${value}, ${rest})`,
  "2",
);

export const exhaust = sheet("Extracción", "6.5 Ventilación por extracción", [
  heading("Espacios de la Tabla 3"),
  table(
    "exhausts",
    {
      name: name("Espacio", "Space"),
      category: input(nch.exhaustCategory, { width: 32 }),
      amount: input(nch.exhaustAmount, {
        decimals: 1,
        note: "artefactos en duchas, baños y cocinas residenciales; m² en el resto.",
        rules: [
          { holds: `OR(NOT(${BY_FIXTURE}), [@amount]=INT([@amount]))`, message: "número entero" },
        ],
      }),
      level: input(nch.exhaustLevel, {
        when: BY_FIXTURE,
        note: "baja con operación continua o, en baños públicos, sin uso intenso.",
      }),
      other: input(nch.flow("", { en: "Rate of another standard", es: "Según otra norma" }), {
        when: UNRATED,
      }),
      designed: nch.flow("", { en: "Designed", es: "De diseño" }),
      required: result(
        "Necesaria",
        `IF(${UNRATED}, [@other], TERMO.CL.NCH3308_EXHAUST([@category], [@amount], [@level]))`,
        { unit: "L/s", decimals: 1 },
      ),
      airClass: result("Clase de aire", airClass, { decimals: 0 }),
      ok: verdict("Verificación", reaches("[@designed]", "[@required]")),
    },
    { optional: true },
  ),
  form({
    exhaustOk: verdict("Extracción", noneFails("exhausts.ok"), {
      when: "[exhausts]>0",
      strong: true,
    }),
  }),
  note(
    "El aire clase 2 se recircula solo a espacios afines, baños y clase 4; el clase 3, solo en su espacio; el clase 4, nunca (5.13.3).",
  ),
]);

const BY_VELOCITY = { when: "[@method=velocity]" };

export const separations = sheet("Separaciones", "5.4 y Anexo B: separación de las tomas de aire", [
  heading("Distancia de cada toma a las fuentes"),
  table(
    "separations",
    {
      name: name("Toma", "Intake", 14),
      source: nch.pollutionSource,
      method: input(
        keyword({
          label: { en: "Method", es: "Método" },
          options: { table: { es: "Tabla 1" }, velocity: { es: "velocidad" } },
        }),
        {
          rules: [
            {
              holds: "OR([@method=table], [@source=class-3|class-4])",
              message: "solo clases 3 y 4",
            },
          ],
        },
      ),
      flow: input(nch.exhaustFlow, BY_VELOCITY),
      velocity: input(nch.velocity, {
        ...BY_VELOCITY,
        note: "positiva si se aleja de la toma; 0 con sombrerete; más 2,5 si es caliente y vertical (Tabla B.2).",
      }),
      distance: quantity({ label: { en: "Distance", es: "Distancia" }, unit: "m", min: 0 }),
      required: result(
        "Mínima",
        "IF([@method=table], TERMO.CL.NCH3308_DISTANCE([@source]), TERMO.CL.NCH3308_SEPARATION([@flow], IF([@source=class-4], 50, 15), [@velocity]))",
        { unit: "m" },
      ),
      ok: verdict("Verificación", reaches("[@distance]", "[@required]")),
    },
    { optional: true },
  ),
  form({
    separationOk: verdict("Separaciones", noneFails("separations.ok"), {
      when: "[separations]>0",
      strong: true,
    }),
  }),
  note("El método de la velocidad no se aplica a campanas de laboratorio (B.1.1)."),
]);
