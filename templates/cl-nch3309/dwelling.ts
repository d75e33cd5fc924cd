import * as nch from "../../functions/chile/nch3309/arguments";
import { flag, keyword, text } from "../../functions/formula";
import { form, heading, input, result, sheet } from "../language";

const named = (es: string, en: string): ReturnType<typeof text> => text({ label: { en, es } });

export const dwelling = sheet("Vivienda", "Ventilación de la unidad de vivienda", [
  heading("Identificación"),
  form({
    project: named("Proyecto", "Project").optional(),
    address: named("Dirección y comuna", "Address").optional(),
    author: named("Profesional responsable", "Engineer").optional(),
  }),
  heading("Vivienda"),
  form({
    area: nch.floorArea,
    bedrooms: input(nch.bedrooms, { note: "Un estudio cuenta como un dormitorio" }),
    occupants: nch.occupants.optional(),
    allowFewer: input(nch.allowFewer.default(false), { when: '[occupants]<>""' }),
    dwellingType: keyword({
      label: { en: "Kind of dwelling", es: "Tipo de vivienda" },
      options: {
        detached: { es: "aislada" },
        attached: { es: "adosada horizontalmente" },
        stacked: { es: "departamento" },
      },
    }),
    existing: flag({
      label: { en: "Existing dwelling (Annex A)", es: "Vivienda existente (Anexo A)" },
    }).default(false),
    height: input(nch.height, { when: "[tested=yes]" }),
    givenVolume: input(nch.volume.optional(), { label: "Volumen fijado por la autoridad" }),
    volume: result("Volumen del espacio", 'IF([givenVolume]="", 2.5*[area], [givenVolume])', {
      symbol: "V",
      unit: "m³",
      decimals: 1,
      note: "B.1.4: 2,5 m × superficie",
    }),
    balanced: nch.balanced.default(false),
  }),
  heading("Test de infiltrometría"),
  form({
    tested: flag({
      label: { en: "A blower-door test was made", es: "Se realizó un test de infiltrometría" },
    }).default(false),
    testKind: input(
      keyword({
        label: { en: "Result of the test", es: "Resultado del test" },
        options: { q50: { es: "un punto (Q50)" }, ela: { es: "multipunto (ELA)" } },
      }).default("q50"),
      { when: "[tested=yes]" },
    ),
    leakage50: input(nch.leakageAt50Pa, { when: "AND([tested=yes], [testKind=q50])" }),
    leakageArea: input(nch.leakageArea, { when: "AND([tested=yes], [testKind=ela])" }),
  }),
]);
