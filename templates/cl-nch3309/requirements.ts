import * as nch from "../../functions/chile/nch3309/arguments";
import { envelopeArea } from "../../functions/chile/nch3309/other-limits";
import { flag, keyword, quantity, text } from "../../functions/formula";
import { form, given, heading, input, note, result, sheet, table, verdict } from "../language";

const name = text({ label: { en: "Name", es: "Nombre" } }).optional();
const isKitchen = "[@room=kitchen-enclosed|kitchen-open]";

export const localExhaust = sheet("5 Extracción", "5 Extracción local", [
  heading("Cocinas y baños"),
  table(
    "exhausts",
    {
      name: input(name, { width: 16 }),
      room: nch.exhaustRoom,
      mode: nch.exhaustMode,
      device: input(nch.exhaustDevice, { when: `AND(${isKitchen}, [@mode=demand])` }),
      volume: input(nch.volume, {
        when: "AND([@room=kitchen-enclosed], OR([@mode=continuous], [@device=other]))",
      }),
      installed: nch.flow("", { en: "Installed", es: "Instalado" }),
      duct: nch.ductKind.optional(),
      required: result(
        "Requerido",
        "TERMO.CL.NCH3309_EXHAUST([@room], [@mode], [@volume], [@device])",
        {
          decimals: 1,
        },
      ),
      diameter: result("Diámetro mínimo", "TERMO.CL.NCH3309_DUCT([@installed], [@duct])", {
        when: 'AND([@duct]<>"", [@installed]>0)',
        decimals: 0,
        note: "Tabla 7, en lugar de medir el flujo: hasta 8 m de conducto y 3 codos.",
      }),
      ok: verdict("Verificación", "ROUND([@installed] - [@required], 9)>=0"),
    },
    {
      rules: [
        {
          holds: "NOT(AND([@room=kitchen-open], [@mode=continuous]))",
          message: "solo por demanda",
        },
      ],
    },
  ),
  form({
    exhaustOk: verdict("Extracción local", "COUNTIF([exhausts.ok], [exhausts.ok#no])=0", {
      strong: true,
    }),
  }),
  note("En una vivienda existente, los recintos que se acogen al Anexo A van en la hoja 4.1."),
]);

const CHECKLIST = [
  ["6.1", "Se limita el paso de aire desde garajes, entretechos y otras viviendas"],
  ["6.2", "Se entregan instrucciones y los controles están etiquetados"],
  ["6.3", "Las secadoras de ropa descargan al exterior"],
  ["6.4.1", "Los aparatos de combustión tienen aire de combustión y ventilación"],
  ["6.5.1", "La envolvente del garaje está sellada"],
  ["6.5.2", "Los conductos fuera de la envolvente fugan un 6 % o menos a 25 Pa"],
  ["6.7", "Filtro MERV 6 o mejor si los conductos superan 3 m"],
  ["6.8", "Las entradas de aire distan 3 m o más de fuentes contaminantes"],
  ["6.9", "Hay una alarma de monóxido de carbono"],
  ["7.1", "Los equipos están ensayados e instalados según el fabricante"],
  ["7.2.1", "Ventiladores continuos: hasta 35 dB(A) a 1,5 m, o 29 dB(A) a 3 m"],
  ["7.2.2", "Extractores por demanda: hasta 45 dB(A) a 1,5 m, o 39 dB(A) a 3 m"],
  ["7.3, 7.4", "Los conductos compartidos impiden el flujo inverso"],
] as const;

export const CHECKLIST_LENGTH = CHECKLIST.length;

const isAttached = { when: "AND(NOT([dwellingType=detached]), [existing=no])" };
const burnsRoomAir = { when: "[combustion=yes]" };

export const otherRequirements = sheet("6 y 7 Otros", "6 y 7 Otros requisitos", [
  heading("6.1.1 Hermeticidad de viviendas adosadas"),
  form({
    envelopeArea: input(envelopeArea, isAttached),
    envelopeLeakage: input(nch.leakageAt50Pa, isAttached),
    leakageLimit: result(
      "Fuga máxima",
      "TERMO.CL.NCH3309_LEAKAGE_LIMIT([envelopeArea])",
      isAttached,
    ),
    leakageOk: verdict(
      "Hermeticidad",
      "ROUND([leakageLimit] - [envelopeLeakage], 9)>=0",
      isAttached,
    ),
  }),
  heading("6.4.2 Aparatos de combustión"),
  form({
    combustion: flag({
      label: {
        en: "An atmospheric or solid-fuel appliance is indoors",
        es: "Hay un aparato atmosférico o de combustible sólido en el interior",
      },
    }).default(false),
    netExhaust: input(
      nch.flow("", {
        en: "Net flow of the two largest exhausts",
        es: "Flujo neto de los dos mayores extractores",
      }),
      burnsRoomAir,
    ),
    exhaustLimit: result(
      "Flujo neto máximo",
      "TERMO.CL.NCH3309_EXHAUST_LIMIT([area])",
      burnsRoomAir,
    ),
    combustionOk: verdict("Depresión", "ROUND([exhaustLimit] - [netExhaust], 9)>=0", burnsRoomAir),
  }),
  heading("6.6 Área de abertura para ventilación"),
  table("openings", {
    name,
    use: nch.openingUse,
    area: nch.floorArea,
    openable: quantity({ label: { en: "Openable area", es: "Área operable" }, unit: "m²", min: 0 }),
    required: result("Requerida", "TERMO.CL.NCH3309_OPENING([@area], [@use])"),
    ok: verdict("Verificación", "ROUND([@openable] - [@required], 9)>=0"),
  }),
  heading("Lista de verificación"),
  table("checklist", {
    requirement: given(
      "Requisito",
      CHECKLIST.map(([clause, requirement]) => `${clause} ${requirement}`),
    ),
    answer: keyword({
      label: { en: "Met", es: "Se cumple" },
      options: { yes: { es: "Sí" }, no: { es: "No" }, na: { es: "No se aplica" } },
    }),
  }),
  form({
    othersOk: verdict(
      "Otros requisitos",
      `AND(NOT([leakageOk=no]), NOT([combustionOk=no]), COUNTIF([openings.ok], [openings.ok#no])=0,
        COUNTIF([checklist.answer], [checklist.answer#no])=0)`,
      { strong: true },
    ),
  }),
]);
