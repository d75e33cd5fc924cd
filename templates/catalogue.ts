import type { Template } from "./language";

/** Every template by its id. Each loads when it is first wanted. */
const TEMPLATES: Readonly<Record<string, () => Promise<{ template: Template }>>> = {
  construction: () => import("./construction"),
  "heat-loss": () => import("./heat-loss"),
  building: () => import("./building"),
  bestest: () => import("./bestest"),
  "pt-reh": () => import("./pt-reh"),
  "es-ce3x": () => import("./es-ce3x"),
  "cl-nch3309": () => import("./cl-nch3309"),
  "ar-simedif": () => import("./ar-simedif"),
  "cl-nch3308": () => import("./cl-nch3308"),
  "au-facade": () => import("./au-facade"),
  "au-fan": () => import("./au-fan"),
  "au-jv3": () => import("./au-jv3"),
  "au-lighting": () => import("./au-lighting"),
  "au-pump": () => import("./au-pump"),
  "es-ce3": () => import("./es-ce3"),
  "es-certificate": () => import("./es-certificate"),
  "es-calener": () => import("./es-calener"),
  "cl-cev": () => import("./cl-cev"),
  "br-inic": () => import("./br-inic"),
  "au-nathers-existing": () => import("./au-nathers-existing"),
  "au-nathers": () => import("./au-nathers"),
  "cl-nch3117": () => import("./cl-nch3117"),
  "cl-nch3137": () => import("./cl-nch3137"),
  "br-inir-common": () => import("./br-inir-common"),
  "br-inir": () => import("./br-inir"),
  "pt-rccte": () => import("./pt-rccte"),
  "pt-recs": () => import("./pt-recs"),
};

export const TEMPLATE_IDS: readonly string[] = Object.keys(TEMPLATES);

export async function loadTemplate(id: string): Promise<Template | undefined> {
  return Object.hasOwn(TEMPLATES, id) ? (await TEMPLATES[id]()).template : undefined;
}

export function loadTemplates(): Promise<Template[]> {
  return Promise.all(Object.values(TEMPLATES).map(async (load) => (await load()).template));
}
