import { fanEnergy } from "../../functions/chile/cev/air";
import * as cev from "../../functions/chile/cev/arguments";
import { fraction } from "../../functions/formula";
import { form, heading, input, note, result, sheet, warning } from "../language";
import { SIMULATED } from "./parts";

export const HAS_FANS = "NOT([fans=none|natural])";

export const AIR = {
  summerInfiltration: cev.airChanges("", {
    en: "Infiltration, October to April",
    es: "Infiltraciones, octubre a abril",
  }),
  winterInfiltration: cev.airChanges("", {
    en: "Infiltration, May to September",
    es: "Infiltraciones, mayo a septiembre",
  }),
  fans: fanEnergy.args.fans.default("none"),
  fanRate: cev.airChanges("RAH", {
    en: "Mean flow of the fans",
    es: "Caudal medio de los ventiladores",
  }),
  recovery: fraction({ label: { en: "Heat recovery", es: "Eficiencia del recuperador" } }).default(
    0.5,
  ),
};

const LEAKS = { when: `OR(${SIMULATED}, AND(${HAS_FANS}, [sensor=yes]))` };

export const air = sheet("Infiltraciones", "Infiltraciones y ventilación", [
  heading("Infiltraciones"),
  form({
    summerInfiltration: input(AIR.summerInfiltration, { ...LEAKS, decimals: 3 }),
    winterInfiltration: input(AIR.winterInfiltration, { ...LEAKS, decimals: 3 }),
    infiltration: result(
      "Promedio anual",
      "(212*[summerInfiltration] + 153*[winterInfiltration])/365",
      { ...LEAKS, unit: "1/h", decimals: 3 },
    ),
  }),
  note(
    "Son renovaciones a presión natural, no a 50 Pa. El MINVU no publica cómo las obtiene del ensayo, los ductos y las celosías.",
  ),
  heading("Ventilación"),
  form({
    leastVentilation: result(
      "Flujo mínimo de ventilación",
      "TERMO.CL.CEV_FMIN([area], [volume], [bedrooms])",
      { symbol: "Fmin", decimals: 3 },
    ),
    fans: AIR.fans,
    sensor: input(fanEnergy.args.controlled, { when: HAS_FANS }),
    fanRate: input(AIR.fanRate, { when: `AND(${SIMULATED}, ${HAS_FANS})`, decimals: 3 }),
    recovery: input(AIR.recovery, { when: "[fans=recovery]", percent: true, decimals: 0 }),
  }),
  warning("fanWarning", {
    holds: `IF(AND(${SIMULATED}, ${HAS_FANS}, NOT([sensor=yes])), AND([fanRate]>=ROUNDDOWN([leastVentilation], 2), [fanRate]<=ROUNDUP(1.1*[leastVentilation], 2)), TRUE)`,
    message:
      "Sin sensor de CO2, los ventiladores solo cuentan como sistema si dan de 1,0 a 1,1 veces Fmin.",
    at: "fanRate",
  }),
]);
