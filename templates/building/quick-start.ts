import { refuse } from "../../functions/formula";
import { words } from "../../functions/simulation/building/columns";
import { action, form, heading, note, sheet } from "../language";
import { BOX, boxBuilding, FABRIC, GLAZING, SIZE, USE } from "./box";
import { namedInEveryLanguage } from "./names";

const QUICK_START = words(["Quick start", "Inicio rápido", "Início rápido"]);

export const quickStartSheet = sheet(QUICK_START, QUICK_START, [
  note(
    words([
      "Describe a box, then press “Make the tables from the box” in the task pane. The run reads only the tables, never this sheet.",
      "Describa una caja y pulse «Crear las tablas desde la caja» en el panel. El cálculo solo lee las tablas, nunca esta hoja.",
      "Descreva uma caixa e prima «Criar as tabelas a partir da caixa» no painel. O cálculo só lê as tabelas, nunca esta folha.",
    ]),
  ),
  heading(words(["Size", "Tamaño", "Dimensões"])),
  form(SIZE),
  heading(words(["Windows", "Ventanas", "Janelas"])),
  form(GLAZING),
  heading(words(["Envelope", "Envolvente", "Envolvente"])),
  form(FABRIC),
  heading(words(["Use", "Uso", "Utilização"])),
  form(USE),
]);

export const quickStart = action({
  title: words([
    "Make the tables from the box",
    "Crear las tablas desde la caja",
    "Criar as tabelas a partir da caixa",
  ]),
  summary: words([
    "Fills the building's tables from the Quick start sheet.",
    "Rellena las tablas del edificio desde la hoja Inicio rápido.",
    "Preenche as tabelas do edifício a partir da folha Início rápido.",
  ]),
  reads: BOX,
  fill(box) {
    if (box.boxCooling < box.boxHeating) {
      const problem = words([
        "is below the heating set point",
        "es menor que la consigna de calefacción",
        "é inferior à temperatura de aquecimento",
      ]);
      refuse(problem, "boxCooling");
    }
    return namedInEveryLanguage((names, language) => boxBuilding(box, names, language));
  },
});
