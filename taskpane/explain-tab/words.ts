export const WORDS = {
  noCall: {
    en: "Select a cell with a TERMO function to see its working: each step, with its numbers and its clause.",
    es: "Seleccione una celda con una función TERMO para ver su desarrollo: cada paso, con sus números y su cláusula.",
    pt: "Selecione uma célula com uma função TERMO para ver o desenvolvimento: cada passo, com os números e a cláusula.",
  },
  severalCalls: {
    en: "The cell's formula has {count} TERMO calls. One in a branch of IF that is not taken has no part in its value.",
    es: "La fórmula de la celda tiene {count} llamadas TERMO. Las de una rama de SI no tomada no influyen en su valor.",
    pt: "A fórmula da célula tem {count} chamadas TERMO. As de um ramo de SE não seguido não influem no seu valor.",
  },
  differs: {
    en: "The cell does not show this result: its formula does more than this call, or is waiting for an input.",
    es: "La celda no muestra este resultado: su fórmula hace algo más que esta llamada, o espera un dato.",
    pt: "A célula não mostra este resultado: a fórmula faz mais do que esta chamada, ou aguarda um dado.",
  },
  unused: {
    en: "A call of {id} gives the cell no value ({failure}).",
    es: "Una llamada a {id} no aporta ningún valor a la celda ({failure}).",
    pt: "Uma chamada a {id} não dá nenhum valor à célula ({failure}).",
  },
  argumentError: {
    en: "An argument is itself an error. Select the cell that it comes from.",
    es: "Un argumento es a su vez un error. Seleccione la celda de la que viene.",
    pt: "Um argumento é ele próprio um erro. Selecione a célula de onde vem.",
  },
  arguments: { en: "Arguments", es: "Argumentos", pt: "Argumentos" },
  steps: { en: "Steps", es: "Pasos", pt: "Passos" },
  result: { en: "Result", es: "Resultado", pt: "Resultado" },
  blank: { en: "blank", es: "vacío", pt: "vazio" },
  default: { en: "{value} (default)", es: "{value} (por defecto)", pt: "{value} (por omissão)" },
  cells: { en: "{size} cells", es: "{size} celdas", pt: "{size} células" },
  printedGives: {
    en: "As printed, it would give {value}.",
    es: "Tal como está impreso daría {value}.",
    pt: "Tal como está impresso daria {value}.",
  },
} as const;
