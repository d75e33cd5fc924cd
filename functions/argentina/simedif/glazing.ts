import { formula, quantity } from "../../formula";
import { cosDegrees } from "../../physics/angles";
import { CLEAR_PANE, paneAt, throughPanes } from "../../simulation/fabric/glass-optics";
import * as arg from "./arguments";
import { isOpen } from "./hours";
import { SIMEDIF } from "./source";

/** What a stack of clear panes transmits, at a cosine of incidence. */
export function throughCovers(covers: number, cosine: number): number {
  return throughPanes(Array(covers).fill(paneAt(CLEAR_PANE, cosine))).transmitted;
}

export const coverTransmittance = formula({
  id: "AR.SIMEDIF_COVER_TRANSMITTANCE",
  summary: {
    en: "Share of the direct sun that passes an indicator's covers",
    es: "Fracción del sol directo que atraviesa las cubiertas de un indicador",
  },
  notes: {
    en: "The manual gives no optics. A cover is the 3 mm clear glass of ASHRAE 140, by Fresnel's equations.",
    es: "El manual no da la óptica. Cada cubierta es el vidrio claro de 3 mm de ASHRAE 140, según las ecuaciones de Fresnel.",
  },
  source: SIMEDIF.clause("1", "choice"),
  args: {
    covers: arg.covers,
    incidence: quantity({
      label: { en: "Angle of incidence", es: "Ángulo de incidencia" },
      unit: "°",
      min: 0,
      max: 90,
    }),
  },
  unit: "",
  example: [2, 60],
  compute({ covers, incidence }, step) {
    if (covers === 0) return step("τ", 1);
    const pane = paneAt(CLEAR_PANE, cosDegrees(incidence));
    const one = step("τ1", pane.transmitted, "", {
      note: { en: "One pane's transmittance", es: "Transmitancia de un vidrio" },
    });
    if (covers === 1) return one;
    const reflected = step("ρ1", pane.outerReflected, "", {
      note: { en: "One pane's reflectance", es: "Reflectancia de un vidrio" },
    });
    const each = { transmitted: one, outerReflected: reflected, innerReflected: reflected };
    return step("τ", throughPanes(Array(covers).fill(each)).transmitted, "", {
      note: {
        en: `${covers} panes, with the reflections between them`,
        es: `${covers} vidrios, con las reflexiones entre ellos`,
      },
    });
  },
});

export const glazingQ = formula({
  id: "AR.SIMEDIF_GLAZING_Q",
  summary: {
    en: "Heat conducted through glazing, from side 1 to side 2",
    es: "Calor conducido por una ventana, del lado 1 al lado 2",
  },
  notes: {
    en: "Glazing admits no sun. The open hours may cross midnight, and equal hours mean always open. Desktop Excel passes a blank cell as 0, which is midnight: for 8 and 22, leave the arguments out.",
    es: "La ventana no deja pasar el sol. El horario puede cruzar la medianoche, y con horas iguales está siempre abierto. Excel de escritorio pasa una celda vacía como 0, que es medianoche: para 8 y 22, omita los argumentos.",
  },
  source: SIMEDIF.clause("2.4 and 4.4"),
  args: {
    ...{ area: arg.area, uDay: arg.uDay, uNight: arg.uNight, t1: arg.t1, t2: arg.t2 },
    hour: arg.timeOfDay("Hour of the day", "Hora del día"),
    opens: arg.timeOfDay("Shutters open at", "Hora de apertura de los postigos").default(8),
    closes: arg.timeOfDay("Shutters close at", "Hora de cierre de los postigos").default(22),
  },
  unit: "W",
  example: [1.5, 3.3, 2.8, 20, 5, 23],
  compute({ area, uDay, uNight, t1, t2, hour, opens, closes }, step) {
    const isDay = isOpen(hour, opens, closes);
    const u = step("U", isDay ? uDay : uNight, "W/m²K", {
      note: isDay
        ? { en: "The shutters are open", es: "Los postigos están abiertos" }
        : { en: "The shutters are closed", es: "Los postigos están cerrados" },
    });
    return step("Q = U·A·(T1 − T2)", u * area * (t1 - t2), "W");
  },
});
