import { createContext, useContext } from "react";
import { inLanguage, languageOf, type Label, type Language } from "../functions/formula";
import type { Workbook } from "../templates/workbook";
import { themeOf, type Theme } from "./look/theme";
import type { Engine } from "./worker/engine";

export interface Host {
  readonly workbook: Workbook;
  /** Such as "es-CL". It picks the language, and how numbers are written. */
  readonly locale: string;
  readonly dark?: boolean;
}

/** What every view of the pane may use. */
export interface PaneContext {
  readonly workbook: Workbook;
  readonly engine: Engine;
  readonly theme: Theme;
  readonly language: Language;
  readonly locale: string;
  /** A text in the pane's language, with each `{name}` in it filled from `values`. */
  readonly say: (label: Label, values?: Readonly<Record<string, string | number>>) => string;
}

function validLocale(locale: string): string {
  try {
    return Intl.getCanonicalLocales(locale.replace(/_/g, "-"))[0];
  } catch {
    return languageOf(locale);
  }
}

export function contextFor({ workbook, locale, dark = false }: Host, engine: Engine): PaneContext {
  const language = languageOf(locale);
  const say: PaneContext["say"] = (label, values = {}) =>
    inLanguage(label, language).replace(/\{(\w+)\}/g, (mark, name: string) =>
      Object.hasOwn(values, name) ? String(values[name]) : mark,
    );
  return { workbook, engine, theme: themeOf(dark), language, locale: validLocale(locale), say };
}

const Context = createContext<PaneContext | undefined>(undefined);

export const PaneProvider = Context.Provider;

export function usePane(): PaneContext {
  const context = useContext(Context);
  if (!context) throw new Error("This view must stand inside a Pane");
  return context;
}
