import { sourceDocument } from "../../formula";

export const NCH3309 = sourceDocument("NCh3309:2022");

/** NCh3309 cites a table of wsf that it does not print; this is how such tables are made. */
export const LBNL_5795E = sourceDocument("LBNL-5795E", "transcribed");
