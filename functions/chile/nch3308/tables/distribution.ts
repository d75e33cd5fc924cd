/** Ez. NCh3308:2024, Table 5. */
export const DISTRIBUTIONS = {
  "ceiling-cool": { ez: 1, es: "Techo, aire frío" },
  "ceiling-warm-floor-return": { ez: 1, es: "Techo, caliente, retorno por suelo" },
  "ceiling-hot": { ez: 0.8, es: "Techo, 8 K o más sobre el local" },
  "ceiling-warm-slow": { ez: 0.8, es: "Techo, tibio, chorro bajo 0,8 m/s" },
  "ceiling-warm-fast": { ez: 1, es: "Techo, tibio, chorro desde 0,8 m/s" },
  "floor-warm-floor-return": { ez: 1, es: "Suelo, caliente, retorno por suelo" },
  "floor-warm-ceiling-return": { ez: 0.7, es: "Suelo, caliente, retorno por techo" },
  "makeup-far": { ez: 0.8, es: "Reposición lejos de la extracción" },
  "makeup-near": { ez: 0.5, es: "Reposición cerca de la extracción" },
  "stratified-high-throw": { ez: 1.05, es: "Estratificado, tiro alto" },
  "stratified-low-throw": { ez: 1.2, es: "Estratificado, tiro bajo" },
  "stratified-tall": { ez: 1.5, es: "Estratificado, retorno sobre 5,5 m" },
  "personal-cool": { ez: 1.4, es: "Personal y techo frío" },
  "personal-warm": { ez: 1.4, es: "Personal y techo caliente" },
  "personal-nonaspirating": { ez: 1.2, es: "Personal y suelo sin aspiración" },
  "personal-aspirating": { ez: 1.5, es: "Personal y suelo con aspiración" },
} as const;
