/** Metres from an outdoor air intake. NCh3308:2024, Table 1. */
export const DISTANCES = {
  "class-2": { metres: 3, es: "Escape de aire clase 2" },
  "class-3": { metres: 5, es: "Escape de aire clase 3" },
  "class-4": { metres: 10, es: "Escape de aire clase 4" },
  "cooling-tower-exhaust": { metres: 7.5, es: "Escape de equipo evaporativo" },
  "cooling-tower-intake": { metres: 5, es: "Toma o depósito de equipo evaporativo" },
  street: { metres: 1.5, es: "Calzada, calle o estacionamiento" },
  "garage-entry": { metres: 5, es: "Entrada de garaje o cola de autos" },
  garbage: { metres: 5, es: "Almacenamiento de basura" },
  "plumbing-vent-high": { metres: 1, es: "Ventilación sanitaria, 1 m o más arriba" },
  "plumbing-vent-low": { metres: 3, es: "Ventilación sanitaria, más baja" },
  "surface-below": { metres: 0.3, es: "Superficie bajo la toma" },
  thoroughfare: { metres: 7.5, es: "Vía con alto volumen de tráfico" },
  "loading-dock": { metres: 7.5, es: "Carga de camiones o espera de buses" },
  flue: { metres: 5, es: "Chimenea de equipo de combustión" },
} as const;
