import { flag, fraction, quantity, text, type Argument } from "../../functions/formula";
import { edition, fuel, territory, zone } from "../../functions/spain/arguments";
import { extractedAir, ventFlow } from "../../functions/spain/calener/air";
import { altitude, buildingType } from "../../functions/spain/calener/arguments";
import { mainsWater, solarMinimum } from "../../functions/spain/calener/hot-water";
import { SETTINGS } from "../../functions/simulation/building/settings";
import { check, form, heading, input, note, result, sheet, warning, type Cell } from "../language";

export const DWELLING = "[type=house|block]";
export const TERTIARY = "[type=other]";

/** What the run reads of this sheet. */
export const GENERAL = {
  zone,
  type: buildingType,
  altitude,
  rotation: SETTINGS.rotation,
  mains: mainsWater,
  extracted: extractedAir.optional(),
  vents: ventFlow.optional(),
  airChanges: quantity({
    label: { en: "Outdoor air, if known", es: "Aire exterior total, si se conoce" },
    unit: "1/h",
    min: 0,
    max: 20,
  }).optional(),
  dropSmallMonths: flag({
    label: { en: "Drop negligible months", es: "Descartar los meses de demanda despreciable" },
  }).default(true),
};

const words = (en: string, es: string): Cell =>
  input(text({ label: { en, es } }).optional(), { width: 40 });
const yearly = (en: string, es: string): Argument<number, number | undefined> =>
  quantity({ label: { en, es }, unit: "kWh/año", min: 0 }).default(0);
const ownReference = (en: string, es: string, unit: string): Cell =>
  input(quantity({ label: { en, es }, unit, above: 0 }).optional(), { when: DWELLING });

export const description = sheet("Descripción", "Descripción del edificio", [
  heading("Proyecto"),
  form({
    project: words("Project", "Nombre del proyecto"),
    locality: words("Locality", "Localidad"),
    author: words("Author", "Autor"),
    type: buildingType,
  }),
  heading("Zonificación climática"),
  form({
    zone,
    territory: territory.default("peninsula"),
    altitude,
    rotation: input(GENERAL.rotation, { label: "Orientación: giro en sentido horario" }),
    mains: input(mainsWater, { note: "UNE 94002, de la capital" }),
    solarZone: input(solarMinimum.args.zone, { note: "DB-HE4" }),
    backup: solarMinimum.args.backup,
    leastSolar: result(
      "Contribución solar mínima",
      "TERMO.ES.CALENER_SOLAR_MIN([solarZone], [backup])",
      { percent: true, note: "Tabla 5.1", decimals: 0 },
    ),
  }),
  check("zoneExists", {
    holds: "OR([territory=canarias], [zone=A3|A4|B3|B4|C1|C2|C3|C4|D1|D2|D3|E1])",
    message: "Esa zona climática solo existe en Canarias.",
    at: "zone",
  }),
  heading("Aire exterior"),
  form({
    extracted: input(extractedAir, {
      when: DWELLING,
      initial: 0.63,
      note: "0,63: borrador de 2018",
    }),
    vents: input(GENERAL.vents, { when: DWELLING, note: "Vacío: 10 por m² de ventana" }),
    airChanges: input(GENERAL.airChanges, { note: "Vacío: según las permeabilidades" }),
  }),
  heading("Opciones"),
  form({
    dropSmallMonths: input(GENERAL.dropSmallMonths, { note: "Sí en 2009; HULC los cuenta" }),
    edition: input(edition.default("2016"), {
      label: "Coeficientes de paso",
      note: "2012: los de CALENER",
    }),
    allowedRatio: input(
      fraction({
        label: {
          en: "Greatest ratio to the reference demand",
          es: "Demanda máxima, sobre la de referencia",
        },
        above: 0,
      }),
      { initial: 1, unconfirmed: true },
    ),
  }),
  heading("Edificios terciarios"),
  form({
    referenceFuel: input(fuel, {
      label: "Energía del ACS de referencia",
      when: TERTIARY,
      initial: "electricity",
      unconfirmed: true,
    }),
    photovoltaic: input(yearly("Photovoltaic output", "Producción fotovoltaica"), {
      when: TERTIARY,
    }),
    leastPhotovoltaic: input(
      yearly("Least photovoltaic output of DB-HE5", "Producción fotovoltaica mínima (DB-HE5)"),
      { when: TERTIARY },
    ),
  }),
  heading("Viviendas: referencias de la localidad (Anexo V)"),
  note(
    "Las viviendas se califican frente a valores tabulados, no frente al edificio de referencia. Una casilla vacía toma la media de la zona en la escala de 2016.",
  ),
  form({
    ownHeatingDemand: ownReference("Heating demand", "Demanda de calefacción", "kWh/m²"),
    ownCoolingDemand: ownReference("Cooling demand", "Demanda de refrigeración", "kWh/m²"),
    ownHeatingCo2: ownReference("Heating emissions", "Emisiones de calefacción", "kgCO2/m²"),
    ownCoolingCo2: ownReference("Cooling emissions", "Emisiones de refrigeración", "kgCO2/m²"),
    ownHotWaterCo2: ownReference("Hot water emissions", "Emisiones de ACS", "kgCO2/m²"),
  }),
  warning("sameEdition", {
    holds: `OR(${TERTIARY}, [edition=2016], COUNT([ownHeatingCo2], [ownCoolingCo2], [ownHotWaterCo2])>=IF([zone=alpha1], 1, IF([zone=A1|B1|C1|D1|E1|alpha2|alpha3|alpha4], 2, 3)))`,
    message:
      "Se comparan emisiones con coeficientes de 2012 y referencias de 2016: escriba las del Anexo V o cambie los coeficientes.",
    at: "edition",
  }),
]);
