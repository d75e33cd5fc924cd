export { buriedWallU, crawlSpaceU, deepSlabU, slabU } from "./ground";
export { louvreShade, overhangShade, setbackShade, skylightShade } from "./shading";
export { bFactor } from "./unheated-spaces";
