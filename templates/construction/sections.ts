import { fraction } from "../../functions/formula";
import { openings } from "../../functions/physics/resistance";
import { check, form, heading, input, result, warning } from "../language";
import { BRIDGED_SHARE, BRIDGES, forEachBridge } from "./element";

const CAVITIES = "COUNTIF([layers.kind], [layers.kind#cavity])";

export const sectionsAndCavity = [
  heading({
    en: "Sections and ventilation",
    es: "Secciones y ventilación",
    pt: "Secções e ventilação",
  }),
  form({
    ...forEachBridge((section) => ({
      [`share${section}`]: input(
        fraction({
          label: {
            en: `Share of the area in section ${section}`,
            es: `Fracción de la superficie en la sección ${section}`,
            pt: `Fração da área na secção ${section}`,
          },
          below: 1,
        }).optional(),
        { percent: true },
      ),
    })),
    cavities: result(
      { en: "Ventilated cavities", es: "Cámaras ventiladas", pt: "Caixas de ar ventiladas" },
      CAVITIES,
      { decimals: 0, needs: ["oneCavity"] },
    ),
    openings: input(openings, {
      when: `${CAVITIES}>0`,
      note: {
        en: "Slightly ventilated from 500, well ventilated from 1500",
        es: "Ligeramente ventilada desde 500, muy ventilada desde 1500",
        pt: "Fracamente ventilada desde 500, fortemente desde 1500",
      },
    }),
  }),
  check("sharesFit", {
    holds: `${BRIDGED_SHARE}<1`,
    message: {
      en: "The shares must leave some of the area to section 1.",
      es: "Las fracciones deben dejar parte de la superficie a la sección 1.",
      pt: "As frações têm de deixar parte da área para a secção 1.",
    },
    at: "share2",
  }),
  check("oneCavity", {
    holds: `AND(${CAVITIES}<=1, IFERROR(MATCH([layers.kind#solid], [layers.kind], 0), 1000)<=IFERROR(MATCH([layers.kind#cavity], [layers.kind], 0), 1000))`,
    message: {
      en: "Only one cavity may be ventilated, and a solid layer must lie inside it.",
      es: "Solo una cámara puede estar ventilada, y debe tener una capa sólida por el interior.",
      pt: "Só uma caixa de ar pode ser ventilada, e tem de ter uma camada sólida do lado interior.",
    },
    at: "layers",
  }),
  warning("sharesUsed", {
    holds: `AND(${BRIDGES.map((n) => `OR(N([share${n}])=0, COUNT([layers.bridge${n}])>0)`).join(", ")})`,
    message: {
      en: "A section has a share, but no layer differs in it.",
      es: "Una sección tiene fracción, pero ninguna capa cambia en ella.",
      pt: "Uma secção tem fração, mas nenhuma camada muda nela.",
    },
    at: "layers",
  }),
];
