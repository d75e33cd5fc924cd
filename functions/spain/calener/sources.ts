import { sourceDocument } from "../../formula";

export const CONDITIONS = sourceDocument(
  "IDAE, Condiciones de aceptación de procedimientos alternativos a LIDER y CALENER (2009)",
);
export const DB_HE_2013 = sourceDocument("CTE DB-HE (2013)", "transcribed");
export const DRAFT_2018 = sourceDocument(
  "Condiciones técnicas de los procedimientos de evaluación de la eficiencia energética (borrador, 2018)",
  "transcribed",
);
export const REFERENCE_CLIMATES = sourceDocument(
  "Documento descriptivo climas de referencia (2017)",
  "transcribed",
);
