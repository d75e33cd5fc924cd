import { sourceDocument } from "../../formula";

export const MANUAL = sourceDocument("Manual Técnico CEV (MINVU)");

/** The ministry's workbooks of 2018. Its web tool, which replaced them, may hold other constants. */
export const PBTD = sourceDocument("PBTD v2.2 (MINVU, 2018)", "transcribed");
