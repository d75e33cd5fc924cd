export const WORDS = {
  new: { en: "New", es: "Nuevo", pt: "Novo" },
  open: { en: "Open…", es: "Abrir…", pt: "Abrir…" },
  save: { en: "Save", es: "Guardar", pt: "Guardar" },
  working: { en: "Working…", es: "Procesando…", pt: "A processar…" },
  discard: {
    en: "The workbook has changes that are not saved. Discard them?",
    es: "El libro tiene cambios sin guardar. ¿Descartarlos?",
    pt: "O livro tem alterações por guardar. Descartá-las?",
  },
  losses: {
    en: "The saved file will not keep the following. Save it anyway?",
    es: "El archivo guardado no conservará lo siguiente. ¿Guardarlo de todos modos?",
    pt: "O ficheiro guardado não vai manter o seguinte. Guardar mesmo assim?",
  },
} as const;
