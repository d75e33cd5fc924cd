import { sourceDocument, type SourceDocument } from "../formula";

/** None of these texts was read: their formulas come from open implementations of them. */
const transcribed = (title: string): SourceDocument => sourceDocument(title, "transcribed");

export const ISO_6946 = transcribed("ISO 6946:2017");
export const ISO_7730 = transcribed("ISO 7730:2005");
export const ISO_10077 = transcribed("ISO 10077-1");
export const ISO_13786 = transcribed("ISO 13786");
export const ISO_13788 = transcribed("ISO 13788:2012");
export const ISO_13789 = transcribed("ISO 13789");
export const ISO_13790 = transcribed("ISO 13790:2008");
export const EN_16798 = transcribed("EN 16798-1");
export const ASHRAE_55 = transcribed("ASHRAE 55");
export const ASHRAE_FUNDAMENTALS = transcribed("ASHRAE Handbook, Fundamentals");
export const ALMANAC = transcribed("The Astronomical Almanac");
export const SPENCER = transcribed("Spencer (1971)");
export const ERBS = transcribed("Erbs, Klein, Duffie (1982)");
export const PEREZ = transcribed("Perez et al. (1990)");
