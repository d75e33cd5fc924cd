import { languageOf } from "../../functions/formula";
import { keepDataIn, whenDataChanges } from "../../functions/user-data/store";
import { browserStore } from "../browser-store";
import { Activity } from "./activity";
import { associateFunctions } from "./cell-functions";

const NOT_LOADED = {
  en: "Termo could not load. Check the connection, then click here.",
  es: "Termo no ha podido cargarse. Revise la conexión y haga clic aquí.",
  pt: "O Termo não conseguiu carregar. Verifique a ligação e clique aqui.",
};
const NOT_EXCEL = "This page runs inside Excel. Open Termo from the Home tab.";

const element = (id: string): HTMLElement => document.getElementById(id) as HTMLElement;

keepDataIn(browserStore);
whenDataChanges(() =>
  Excel.run({ delayForCellEdit: true }, async ({ workbook }) =>
    workbook.application.calculate("Full"),
  ),
);

const activity = new Activity();
associateFunctions(JSON.parse(element("function-ids").textContent) as string[], activity);

async function showPane(): Promise<void> {
  try {
    const { mountPane } = await import(/* webpackChunkName: "pane" */ "./pane");
    element("pane").replaceChildren();
    mountPane(element("pane"), activity);
  } catch (error) {
    const retry = document.createElement("button");
    retry.textContent = NOT_LOADED[languageOf(Office.context.displayLanguage)];
    retry.addEventListener("click", () => void showPane(), { once: true });
    element("pane").replaceChildren(retry);
    throw error;
  }
}

/** Office.js gives `addin` without documenting it. Without it, the pane loads at once. */
interface Start {
  readonly host: Office.HostType | null;
  readonly addin?: { readonly visibilityMode?: string } | null;
}

function whenShown(): Promise<unknown> {
  return new Promise((shown) => {
    document.documentElement.addEventListener("pointerenter", shown, { once: true });
    Office.addin
      .onVisibilityModeChanged(({ visibilityMode }) => {
        if (visibilityMode === Office.VisibilityMode.taskpane) shown(undefined);
      })
      .catch(shown);
  });
}

void Office.onReady().then(async ({ host, addin }: Start) => {
  if (host !== Office.HostType.Excel) return element("pane").replaceChildren(NOT_EXCEL);
  // Excel starts this page unseen when a cell calls a function.
  if (addin?.visibilityMode === Office.VisibilityMode.hidden) await whenShown();
  await showPane();
});
