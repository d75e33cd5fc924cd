import { sourceDocument } from "../../formula";

export const NCH3308 = sourceDocument("NCh3308:2024");
