import * as nch from "../../functions/chile/nch3308/arguments";
import { flag, fraction } from "../../functions/formula";
import { form, heading, input, note, result, sheet, verdict, type InputCell } from "../language";
import { uses, words } from "./parts";

const meets = (es: string, en: string): InputCell =>
  input(flag({ label: { en: `${en}: within the limit`, es: `${es}: cumple` } }));

export const outdoorAir = sheet("I.1 Aire exterior", "I.1 Calidad del aire exterior", [
  heading("Identificación"),
  form({
    project: words("Proyecto", "Project"),
    address: words("Dirección y comuna", "Address"),
    author: words("Profesional responsable", "Engineer"),
  }),
  heading("Procedimientos empleados"),
  form({
    byRate: uses("6.2 Tasa de ventilación", "Ventilation rate procedure", true),
    byQuality: uses("6.3 Calidad del aire interior", "Air quality procedure"),
    byNature: uses("6.4 Ventilación natural", "Natural ventilation procedure"),
  }),
  heading("Contaminantes de calidad del aire exterior regional"),
  form({
    fineParticlesOk: meets("Material particulado (MP2,5)", "PM2.5"),
    coarseParticlesOk: meets("Material particulado (MP10)", "PM10"),
    monoxideOk: meets("Monóxido de carbono, 1 h/8 h", "Carbon monoxide"),
    ozoneOk: meets("Ozono", "Ozone"),
    nitrogenOk: {
      ...meets("Dióxido de nitrógeno", "Nitrogen dioxide"),
      note: "I.1 imprime «de carbono»; véase E.1",
    },
    leadOk: meets("Plomo", "Lead"),
    sulphurOk: meets("Dióxido de azufre", "Sulphur dioxide"),
  }),
  heading("Sondeo de calidad del aire exterior local"),
  form({
    surveyDate: words("Fecha", "Date"),
    surveyArea: words("a) Área sondeada", "Area surveyed"),
    surveyFacilities: words("b) Instalaciones cercanas", "Nearby facilities"),
    surveyOdours: words("c) Olores o irritantes", "Odours or irritants"),
    surveyPlumes: words("d) Columnas visibles", "Visible plumes"),
    surveyVehicles: words("e) Fuentes cercanas de escape de vehículos", "Vehicle exhaust"),
    surveyWinds: words("f) Vientos predominantes", "Prevailing winds"),
    surveyRemarks: words("g) Otras observaciones", "Other observations"),
    surveyConclusions: words("h) Conclusiones", "Conclusions"),
  }),
]);

const humidity = (es: string, en: string): InputCell =>
  input(fraction({ label: { en, es } }).optional(), { percent: true });

export const criteria = sheet(
  "I.2 Criterios",
  "I.2 Criterios de diseño de ventilación de edificación",
  [
    heading("Flujos de la edificación"),
    form({
      totalIntake: result(
        { en: "Outdoor air needed", es: "Toma de aire exterior total, necesaria" },
        "SUM([intakes.vot])",
        {
          when: "[byRate=yes]",
          unit: "L/s",
          decimals: 1,
          strong: true,
        },
      ),
      designedIntake: result("Toma de aire exterior total, de diseño", "SUM([systems.designed])", {
        when: "[byRate=yes]",
        unit: "L/s",
        decimals: 1,
      }),
      totalExhaust: result(
        { en: "Exhaust needed", es: "Aire de escape total, necesario" },
        "SUM([exhausts.required])",
        { unit: "L/s", decimals: 1 },
      ),
      designedExhaust: result("Aire de escape total, de diseño", "SUM([exhausts.designed])", {
        unit: "L/s",
        decimals: 1,
      }),
    }),
    heading("Purificación de aire exterior requerida (6.1.4)"),
    form({
      neededMerv: result("Material particulado: MERV mínimo", "IF([fineParticlesOk=no], 11, 8)", {
        when: "OR([fineParticlesOk=no], [coarseParticlesOk=no])",
        decimals: 0,
      }),
      merv: input(
        nch.exhaustAmount.describedAs({
          label: { en: "MERV of the filter", es: "MERV del filtro de aire exterior" },
        }),
        {
          when: "OR([fineParticlesOk=no], [coarseParticlesOk=no])",
          decimals: 0,
          rules: [{ holds: "[merv]<=20", message: "hasta 20" }],
        },
      ),
      highOzone: {
        ...uses("El ozono supera 0,100 ppm, sin excepción aplicable", "Ozone above 0.100 ppm"),
        note: "6.1.4.3",
      },
      ozoneRemoval: input(fraction({ label: { en: "Ozone removed", es: "Remoción de ozono" } }), {
        when: "[highOzone=yes]",
        percent: true,
        note: "Al menos 40 %",
      }),
      treatmentOk: verdict(
        "Purificación",
        "AND(IF(ISNUMBER([neededMerv]), [merv]>=[neededMerv], TRUE), IF([highOzone=yes], [ozoneRemoval]>=0.4, TRUE))",
        { strong: true },
      ),
    }),
    heading("Humedad relativa de espacio ocupado (elegir un criterio)"),
    form({
      peakHumidity: humidity(
        "DP exterior máximo en carga latente interior máxima",
        "At the peak outdoor dew point",
      ),
      partLoadHumidity: humidity(
        "SHR de espacio más bajo en condición exterior concurrente",
        "At the lowest sensible heat ratio",
      ),
    }),
    heading("Balanceo de aire"),
    form({ balancing: words("NEBB, AABC u otro", "Balancing standard") }),
    note("La humedad y el balanceo se registran, y no se verifican."),
  ],
);
