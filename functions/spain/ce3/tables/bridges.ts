/** The CE3 manual, Annex III: indicative Ψ in W/mK. */
export const INDICATIVE_PSI = {
  slab_old: { es: "Solera, antes de 1979", psi: 2 },
  slab_new: { es: "Solera, después de 1979", psi: 1.4 },
  crawl: { es: "Suelo con cámara", psi: 1 },
  floor_slab: { es: "Forjado intermedio", psi: 0.6 },
  roof: { es: "Forjado de cubierta", psi: 0.44 },
  floor_air: { es: "Suelo sobre el aire", psi: 0.54 },
  jamb: { es: "Jamba", psi: 0.5 },
  lintel: { es: "Dintel", psi: 0.8 },
  sill: { es: "Alféizar", psi: 0.5 },
};
