import type { Site } from "../../weather";
import type { MonthNormals } from "../normals";

/** A place's normals as its table has them: twelve figures a quantity, from January. */
export type Place = { readonly [Name in keyof MonthNormals]: readonly number[] } & {
  readonly site: Site;
  readonly aliases?: readonly string[];
  readonly origin: string;
};
