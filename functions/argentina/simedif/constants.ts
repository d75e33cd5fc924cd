// The manual gives none of these: they are Termo's choices.

/** J/kgK. */
export const AIR_SPECIFIC_HEAT = 1005;
/** m/s². */
export const GRAVITY = 9.81;
/** kg/m³ and J/kgK. */
export const WATER = { density: 1000, specificHeat: 4186 };
