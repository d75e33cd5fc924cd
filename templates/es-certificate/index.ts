import type { Template } from "../language";
import { envelope, identification, systems } from "./building";
import { comparison, limits, LISTED, measures, ratings } from "./comparison";
import { energy } from "./energy";
import { example } from "./example";

export const template: Template = {
  id: "es-certificate",
  format: 1,
  languages: ["es"],
  title: {
    en: "Spain: check a certificate's XML",
    es: "España: comprobar el XML de un certificado",
    pt: "Espanha: verificar o XML de um certificado",
  },
  summary: {
    en: "Recomputes a certificate's emissions, primary energy, letters and scale, and marks the differences.",
    es: "Recalcula las emisiones, la energía primaria, las letras y la escala de un certificado, y marca las diferencias.",
    pt: "Recalcula as emissões, a energia primária, as letras e a escala de um certificado, e marca as diferenças.",
  },
  sheets: [identification, comparison, ratings, limits, energy, envelope, systems, measures],
  headline: [
    ...["emissionsLetterRecomputed", "primaryEnergyLetterRecomputed", "matches", "differences"],
    ...["figureDifferences", "letterDifferences", "limitDifferences"],
  ],
  example,
  imports: {
    certificate: {
      title: {
        en: "Import a certificate",
        es: "Importar un certificado",
        pt: "Importar um certificado",
      },
      summary: {
        en: "The XML of CE3X, HULC or another recognised program, in version 2.0 or 2.1.",
        es: "El XML de CE3X, HULC u otro programa reconocido, en la versión 2.0 o 2.1.",
        pt: "O XML do CE3X, do HULC ou de outro programa reconhecido, na versão 2.0 ou 2.1.",
      },
      extensions: [".xml"],
      mostBytes: 50 * 2 ** 20,
      load: async () => (await import("./read-certificate")).readCertificate,
      lists: LISTED,
    },
  },
};
