import { sourceDocument } from "../formula";

export const CE3X_MANUAL = sourceDocument("IDAE, Manual de fundamentos técnicos CE3X (2012)");
export const CE3_MANUAL = sourceDocument("IDAE, Manual de fundamentos técnicos CE3 (2012)");
export const CALENER_MANUAL = sourceDocument("IDAE, CALENER-VYP, Manual de usuario (2009)");

export const DB_HE = sourceDocument("CTE DB-HE (2022)", "transcribed");
export const DA_DB_HE_1 = sourceDocument("CTE DA DB-HE/1 (2020)", "transcribed");
export const RITE_FACTORS = sourceDocument(
  "RITE, Factores de emisión de CO2 y coeficientes de paso (2014)",
  "transcribed",
);

/** Figures known only from the files that official programs write. */
export const CE3X_PROGRAM = sourceDocument("CE3X 2.3", "transcribed");
export const HULC = sourceDocument("HULC", "transcribed");
export const MINISTRY_XML = sourceDocument(
  "Ministerio de Fomento, certificado XML de ejemplo (2015)",
  "transcribed",
);
export const ENERGYPLUS = sourceDocument("EnergyPlus data sets", "transcribed");
