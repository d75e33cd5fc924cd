export const WORDS = {
  tab: { en: "Report", es: "Memoria", pt: "Relatório" },
  title: { en: "Calculation report", es: "Memoria de cálculo", pt: "Relatório de cálculo" },
  results: { en: "Results", es: "Resultados", pt: "Resultados" },
  inputs: { en: "Inputs", es: "Datos", pt: "Dados" },
  calculation: { en: "Calculation", es: "Cálculo", pt: "Cálculo" },
  problems: { en: "Problems and warnings", es: "Problemas y avisos", pt: "Problemas e avisos" },
  typed: { en: "typed", es: "introducido", pt: "introduzido" },
  default: { en: "default", es: "por defecto", pt: "por omissão" },
  unconfirmed: {
    en: "default, unconfirmed",
    es: "por defecto, sin confirmar",
    pt: "por omissão, não confirmado",
  },
  formula: { en: "the user's formula", es: "fórmula del usuario", pt: "fórmula do utilizador" },
  overwritten: {
    en: "typed over the template's formula",
    es: "escrito sobre la fórmula de la plantilla",
    pt: "escrito por cima da fórmula do modelo",
  },
  simulated: { en: "from the run", es: "del cálculo", pt: "do cálculo" },
  moreSteps: {
    en: "… and more steps like these",
    es: "… y más pasos como estos",
    pt: "… e mais passos como estes",
  },
  stale: {
    en: "Out of date: the workbook has changed since this report was written.",
    es: "Desactualizada: el libro ha cambiado desde que se escribió esta memoria.",
    pt: "Desatualizado: o livro mudou desde que este relatório foi escrito.",
  },
  frozen: {
    en: "Reviewer's copy: Termo's results are fixed values, and do not follow a changed input.",
    es: "Copia de revisión: los resultados de Termo son valores fijos y no siguen a un dato cambiado.",
    pt: "Cópia de revisão: os resultados do Termo são valores fixos e não acompanham um dado alterado.",
  },
} as const;
