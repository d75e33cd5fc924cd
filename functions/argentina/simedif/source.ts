import { sourceDocument } from "../../formula";

/** The users' manual of SIMEDIF for Windows, May 2016. */
export const SIMEDIF = sourceDocument("SIMEDIF (INENCO, 2016)");
