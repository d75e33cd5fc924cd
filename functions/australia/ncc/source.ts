import { sourceDocument } from "../../formula";

/** The method: the code's clauses as the ABCB's handbook of June 2019 prints them. */
export const HANDBOOK = sourceDocument("ABCB Energy efficiency handbook, NCC 2019 Volume One");

/** The limit tables that the handbook cites and does not print. */
export const NCC_2022 = sourceDocument("NCC 2022 Volume One", "transcribed");

/** Where the code is silent. */
export const PRODUCT_RULE = sourceDocument("Termo", "choice").clause("product rule");
