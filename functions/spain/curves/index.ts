export { curve } from "./curve";
