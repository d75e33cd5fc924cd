import { sourceDocument } from "../../formula";

/**
 * S. Rodrigues, "Análise de metodologias para determinação da classe energética de edifícios de
 * habitação no âmbito do SCE" (Lisbon, 2020), restates these texts. Equation numbers are its own.
 */
export const DESPACHO_I = sourceDocument("Despacho 15793-I/2013, in Rodrigues (2020)");
export const PORTARIA_349_B = sourceDocument("Portaria 349-B/2013, in Rodrigues (2020)");
export const RODRIGUES = sourceDocument("Rodrigues (2020)");

export const DESPACHO_D = sourceDocument("Despacho 15793-D/2013");
export const DESPACHO_E = sourceDocument("Despacho 15793-E/2013");
export const DESPACHO_J = sourceDocument("Despacho 15793-J/2013");
export const ADENE = sourceDocument("ADENE, Perguntas e respostas do SCE");

export const DESPACHO_F = sourceDocument("Despacho 15793-F/2013", "transcribed");
export const MANUAL_SCE = sourceDocument("Manual SCE (2021)", "transcribed");
export const PORTARIA_379_A = sourceDocument("Portaria 379-A/2015", "transcribed");
export const PORTARIA_138_I = sourceDocument("Portaria 138-I/2021", "transcribed");
