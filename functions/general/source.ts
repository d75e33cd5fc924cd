import { sourceDocument } from "../formula";

export const TERMO = sourceDocument("Termo");
