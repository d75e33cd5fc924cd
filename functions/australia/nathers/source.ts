import { sourceDocument } from "../../formula";

export const NEW_HOMES = sourceDocument("NatHERS Technical Note (September 2022)");
export const NEW_HOMES_2024 = sourceDocument(
  "NatHERS Technical Note (October 2024)",
  "transcribed",
);
export const EXISTING_HOMES = sourceDocument(
  "NatHERS for existing homes Technical Note (June 2025)",
);

/** The tables and settings of accredited software, which neither note prints. */
export const NATHERS = sourceDocument("NatHERS", "transcribed");

/** As an open-source implementation gives it. The method's own paper was not seen. */
export const WHOLE_OF_HOME = sourceDocument(
  "NatHERS Whole of Home Calculation Method",
  "transcribed",
);

export const NCC_2022 = sourceDocument("NCC 2022", "transcribed");

/** Where the sources are silent. */
export const PRODUCT_RULE = sourceDocument("Termo", "choice").clause("product rule");
