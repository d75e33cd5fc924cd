export const WORDS = {
  noTemplate: {
    en: "Insert a template from the Templates tab, then run it here.",
    es: "Inserte una plantilla desde la pestaña Plantillas y calcúlela aquí.",
    pt: "Insira um modelo no separador Modelos e calcule-o aqui.",
  },
  noRun: {
    en: "This template needs no run: its cells are always up to date.",
    es: "Esta plantilla no necesita cálculo: sus celdas están siempre al día.",
    pt: "Este modelo não precisa de cálculo: as células estão sempre atualizadas.",
  },
  run: { en: "Run", es: "Calcular", pt: "Calcular" },
  running: { en: "Calculating…", es: "Calculando…", pt: "A calcular…" },
  writing: {
    en: "Writing the results…",
    es: "Escribiendo los resultados…",
    pt: "A escrever os resultados…",
  },
  done: {
    en: "Done. The results are in the sheets.",
    es: "Listo. Los resultados están en las hojas.",
    pt: "Concluído. Os resultados estão nas folhas.",
  },
  cancelled: {
    en: "Cancelled. Nothing in the workbook has changed.",
    es: "Cancelado. No ha cambiado nada en el libro.",
    pt: "Cancelado. Nada mudou no livro.",
  },
  goTo: { en: "Go to {cell}", es: "Ir a {cell}", pt: "Ir para {cell}" },
  weather: { en: "Weather", es: "Clima", pt: "Clima" },
  weatherFile: { en: "Weather file", es: "Archivo de clima", pt: "Ficheiro climático" },
  load: {
    en: "Load a weather file",
    es: "Cargar un archivo de clima",
    pt: "Carregar um ficheiro climático",
  },
  reading: { en: "Reading the file…", es: "Leyendo el archivo…", pt: "A ler o ficheiro…" },
  noWeather: {
    en: "The workbook holds no weather yet.",
    es: "El libro aún no tiene clima.",
    pt: "O livro ainda não tem clima.",
  },
  stored: { en: "In the workbook", es: "En el libro", pt: "No livro" },
  loaded: { en: "For the next run", es: "Para el próximo cálculo", pt: "Para o próximo cálculo" },
  useStored: { en: "Use the stored year", es: "Usar el año guardado", pt: "Usar o ano guardado" },
  synthetic: {
    en: "A synthetic year, not a measured one.",
    es: "Un año sintético, no medido.",
    pt: "Um ano sintético, não medido.",
  },
  repairs: { en: "Repairs", es: "Correcciones", pt: "Correções" },
  noRepairs: { en: "None", es: "Ninguna", pt: "Nenhuma" },
  range: { en: "{low} to {high}", es: "{low} a {high}", pt: "{low} a {high}" },
} as const;
