import { sourceDocument } from "../../formula";

/** Chile's adoption of ISO 13370:2017. Its physics serves every scheme that cites either. */
export const NCH3117 = sourceDocument("NCh3117:2018");
