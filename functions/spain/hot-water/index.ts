export { dwellingFlow, otherUseFlow } from "./flow";
export { mainsTemperature } from "./mains-water";
