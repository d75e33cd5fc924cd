import { formula, fraction, quantity, refuse } from "../formula";
import {
  insideHumidity,
  insideResistance,
  insideTemperature,
  outsideTemperature,
  transmittance,
} from "./arguments";
import { ISO_13788 } from "./source";
import { isoSaturation, isoSaturationTemperature } from "./vapour-curve";

const source = ISO_13788.clause("5");

export const frsi = formula({
  id: "PHYS.FRSI",
  summary: {
    en: "Temperature factor of the inside surface",
    es: "Factor de temperatura de la superficie interior",
    pt: "Fator de temperatura da superfície interior",
  },
  notes: {
    en: "U is used as given. The element passes if this exceeds PHYS.FRSI_MIN.",
    es: "U se usa tal como se da. El elemento cumple si supera PHYS.FRSI_MIN.",
    pt: "U é usado tal como é dado. O elemento cumpre se exceder PHYS.FRSI_MIN.",
  },
  source,
  args: {
    u: transmittance,
    rsi: quantity({
      label: insideResistance.spec.label,
      symbol: "Rsi",
      unit: "m²K/W",
      above: 0,
    }).default(0.25),
  },
  unit: "",
  example: [0.8],
  compute({ u, rsi }, step) {
    if (rsi * u > 1) {
      step.warn({
        en: "Rsi exceeds the element's whole resistance, 1/U: for glazing, give the Rsi that its U includes",
        es: "Rsi supera la resistencia total del elemento, 1/U: para un vidrio, dé la Rsi que incluye su U",
        pt: "Rsi excede a resistência total do elemento, 1/U: para um vidro, dê a Rsi que o seu U inclui",
      });
    }
    return step("fRsi = 1 − Rsi·U", 1 - rsi * u);
  },
});

export const frsiMin = formula({
  id: "PHYS.FRSI_MIN",
  summary: {
    en: "Least temperature factor that avoids mould or dew",
    es: "Factor de temperatura mínimo que evita moho o rocío",
    pt: "Fator de temperatura mínimo que evita bolor ou orvalho",
  },
  notes: {
    en: "The critical humidity is 0.8 for mould and 1 for dew.",
    es: "La humedad crítica es 0,8 para moho y 1 para rocío.",
    pt: "A humidade crítica é 0,8 para bolor e 1 para orvalho.",
  },
  source,
  args: {
    insideTemperature,
    insideHumidity,
    outsideTemperature,
    criticalHumidity: fraction({
      label: {
        en: "Critical surface humidity",
        es: "Humedad superficial crítica",
        pt: "Humidade superficial crítica",
      },
      symbol: "φcr",
      above: 0,
    }).default(0.8),
  },
  unit: "",
  example: [20, 0.55, 5],
  compute(
    { insideTemperature: θi, insideHumidity, outsideTemperature: θe, criticalHumidity },
    step,
  ) {
    if (θi <= θe) {
      refuse(
        {
          en: `${θe} is not allowed; expected less than the inside temperature, ${θi} °C`,
          es: `${θe} no es válido; se espera menos que la temperatura interior, ${θi} °C`,
          pt: `${θe} não é válido; espera-se menos do que a temperatura interior, ${θi} °C`,
        },
        "outsideTemperature",
      );
    }
    const saturation = isoSaturation(θi, step, ["ps", "θi"]);
    const least = step("pmin = φi·ps/φcr", (insideHumidity * saturation) / criticalHumidity, "Pa");
    const surface = isoSaturationTemperature(least, step, ["pmin", "θmin"]);
    return step("fRsi,min = (θmin − θe)/(θi − θe)", (surface - θe) / (θi - θe));
  },
});
