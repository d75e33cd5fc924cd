import type { Template } from "./language";

/** Every template by its id. Each loads when it is first wanted. */
const TEMPLATES: Readonly<Record<string, () => Promise<{ template: Template }>>> = {
  construction: () => import("./construction"),
  "heat-loss": () => import("./heat-loss"),
  building: () => import("./building"),
  bestest: () => import("./bestest"),
  "es-calener": () => import("./es-calener"),
  "es-ce3": () => import("./es-ce3"),
  "es-ce3x": () => import("./es-ce3x"),
  "es-certificate": () => import("./es-certificate"),
  "pt-rccte": () => import("./pt-rccte"),
  "pt-recs": () => import("./pt-recs"),
  "pt-reh": () => import("./pt-reh"),
  "cl-cev": () => import("./cl-cev"),
  "cl-nch3117": () => import("./cl-nch3117"),
  "cl-nch3137": () => import("./cl-nch3137"),
  "cl-nch3308": () => import("./cl-nch3308"),
  "cl-nch3309": () => import("./cl-nch3309"),
  "br-inic": () => import("./br-inic"),
  "br-inir": () => import("./br-inir"),
  "br-inir-common": () => import("./br-inir-common"),
  "au-facade": () => import("./au-facade"),
  "au-fan": () => import("./au-fan"),
  "au-jv3": () => import("./au-jv3"),
  "au-lighting": () => import("./au-lighting"),
  "au-nathers": () => import("./au-nathers"),
  "au-nathers-existing": () => import("./au-nathers-existing"),
  "au-pump": () => import("./au-pump"),
  "ar-simedif": () => import("./ar-simedif"),
};

export const TEMPLATE_IDS: readonly string[] = Object.keys(TEMPLATES);

export async function loadTemplate(id: string): Promise<Template | undefined> {
  return Object.hasOwn(TEMPLATES, id) ? (await TEMPLATES[id]()).template : undefined;
}

export function loadTemplates(): Promise<Template[]> {
  return Promise.all(Object.values(TEMPLATES).map(async (load) => (await load()).template));
}
