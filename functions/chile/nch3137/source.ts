import { sourceDocument } from "../../formula";

/** Chile's adoption of ISO 10077-2:2017. */
export const NCH3137 = sourceDocument("NCh3137/2:2018");
