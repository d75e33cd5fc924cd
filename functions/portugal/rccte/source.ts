import { sourceDocument } from "../../formula";

export const RCCTE = sourceDocument("RCCTE (DL 40/90)");
