import { keyword } from "../../functions/formula";

export const route = keyword({
  label: { en: "Source of the loads", pt: "Método das cargas térmicas" },
  options: {
    network: { pt: "rede neural" },
    typed: { pt: "digitadas" },
    simulated: { pt: "simulação" },
  },
});

export const ventilation = keyword({
  label: { en: "Natural ventilation: source of PHOCT", pt: "Ventilação natural: origem do PHOCT" },
  options: {
    none: { pt: "não considerada" },
    simplified: { pt: "método simplificado" },
    external: { pt: "simulação externa" },
    simulated: { pt: "estimativa do Termo" },
  },
});

export const COMFORT_IS_TYPED = "[ventilation=simplified|external]";

/** From a PHOCT of 0.90 the method asks for no loads. */
const NEEDS_LOADS = `NOT(AND(${COMFORT_IS_TYPED}, [typedComfort] >= 0.9))`;

export const WANTS_NETWORK = `AND([route=network], ${NEEDS_LOADS})`;
export const BY_NETWORK = `AND([route=network], [networkReady=yes], ${NEEDS_LOADS})`;
export const BY_TYPING = `AND(OR([route=typed], AND([route=network], [networkReady=no])), ${NEEDS_LOADS})`;
export const SIMULATED = "[route=simulated]";

/** Natural ventilation does not make the system needless. */
export const HAS_LOAD = "[comfortable=no]";
