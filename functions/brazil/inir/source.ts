import { sourceDocument } from "../../formula";

export { INI_R } from "../ini/source";

/** The standard is sold, not public: its figures come from its authors' open implementations. */
export const NBR_15575_1 = sourceDocument("ABNT NBR 15575-1", "transcribed");

/** The conformity assessment requirements that go with INI-R. */
export const RAC = sourceDocument("RAC (Portaria Inmetro 309/2022)");
