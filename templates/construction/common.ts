import { text, type Text } from "../../functions/formula";
import { form, heading, input, type Block, type InputCell } from "../language";

export const freeText = (label: Text, options?: Parameters<typeof input>[1]): InputCell =>
  input(text({ label }).optional(), options);

/** The head of a sheet that names what is calculated, under the cell name `subject`. */
export const identification = (subject: Text): Block[] => [
  heading({ en: "Identification", es: "Identificación", pt: "Identificação" }),
  form({
    project: freeText({ en: "Project", es: "Proyecto", pt: "Projeto" }),
    subject: freeText(subject),
    author: freeText({ en: "Engineer", es: "Técnico responsable", pt: "Técnico responsável" }),
  }),
];

export const MONTH: Text = { en: "Month", es: "Mes", pt: "Mês" };

export const MONTHS: readonly Text[] = [
  { en: "January", es: "Enero", pt: "Janeiro" },
  { en: "February", es: "Febrero", pt: "Fevereiro" },
  { en: "March", es: "Marzo", pt: "Março" },
  { en: "April", es: "Abril", pt: "Abril" },
  { en: "May", es: "Mayo", pt: "Maio" },
  { en: "June", es: "Junio", pt: "Junho" },
  { en: "July", es: "Julio", pt: "Julho" },
  { en: "August", es: "Agosto", pt: "Agosto" },
  { en: "September", es: "Septiembre", pt: "Setembro" },
  { en: "October", es: "Octubre", pt: "Outubro" },
  { en: "November", es: "Noviembre", pt: "Novembro" },
  { en: "December", es: "Diciembre", pt: "Dezembro" },
];
