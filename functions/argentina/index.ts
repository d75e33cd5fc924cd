export * as simedif from "./simedif";
