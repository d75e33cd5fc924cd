export { iaqCbz, iaqVoz, limit, mixture } from "./air-quality";
export { distance, exhaust, separation } from "./exhaust";
export { openingDouble, openingSingle, reach } from "./natural";
export { votRange, vtarget } from "./plausibility";
export { ev, evz, vot, vou } from "./system";
export { averagingTime, ez, rate, vbz, voz } from "./zone";
