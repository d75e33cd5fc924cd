export interface ExhaustRate {
  readonly key: string;
  readonly name: string;
  /** The standard's wording, where it is a mistranslation or too long for a list. */
  readonly printedName?: string;
  /** L/(s·m²). */
  readonly perArea?: number;
  /** L/s a fixture or room. */
  readonly low?: number;
  readonly high?: number;
  /** The letters of the table's notes. */
  readonly notes?: string;
  readonly class: number;
}

/** NCh3308:2024, Table 3. */
// prettier-ignore
export const EXHAUST_RATES: readonly ExhaustRate[] = [
  {key: "animal-imaging", name: "Imágenes de animales (MRI/CT/PET)", perArea: 4.5, class: 3},
  {key: "animal-operating", name: "Quirófanos de animales", perArea: 15, class: 3},
  {key: "animal-recovery", name: "Sala de recuperación de animales", printedName: "Sala de recuperación postoperatoria de animales", perArea: 7.5, class: 3},
  {key: "animal-preparation", name: "Salas de preparación de animales", perArea: 7.5, class: 3},
  {key: "animal-procedure", name: "Sala de procedimientos con animales", perArea: 11.3, class: 3},
  {key: "animal-scrub", name: "Lavado quirúrgico veterinario", printedName: "Exfoliante de cirugía animal", perArea: 7.5, class: 3},
  {key: "animal-large", name: "Sala de espera de animales grandes", perArea: 11.3, class: 3},
  {key: "necropsy", name: "Necropsia", perArea: 11.3, class: 3},
  {key: "cage-static", name: "Sala de jaulas estáticas", printedName: "Sala de jaulas para animales pequeños (jaulas estáticas)", perArea: 11.3, class: 3},
  {key: "cage-ventilated", name: "Sala de jaulas ventiladas", printedName: "Sala de jaulas para animales pequeños (jaulas ventiladas)", perArea: 7.5, class: 3},
  {key: "arena", name: "Estadios", perArea: 2.5, notes: "B", class: 1},
  {key: "art-classroom", name: "Aulas de arte", perArea: 3.5, class: 2},
  {key: "auto-repair", name: "Salas de reparación de automóviles", perArea: 7.5, notes: "A", class: 2},
  {key: "barbershop", name: "Barberías", perArea: 2.5, class: 2},
  {key: "beauty-salon", name: "Salones de belleza y uñas", perArea: 3, class: 2},
  {key: "cell", name: "Celdas con inodoro", printedName: "Células con toile", perArea: 5, class: 2},
  {key: "copy-room", name: "Copias, salas de impresión", perArea: 2.5, class: 2},
  {key: "darkroom", name: "Cuartos oscuros", perArea: 5, class: 2},
  {key: "science-lab", name: "Laboratorios de ciencias de la educación", perArea: 5, class: 2},
  {key: "janitor", name: "Cuartos de aseo, basura y reciclaje", printedName: "Armarios de conserjería, cuartos de basura, reciclaje", perArea: 5, class: 3},
  {key: "kitchenette", name: "Cocinetas", perArea: 1.5, class: 2},
  {key: "kitchen", name: "Cocinas-comerciales", perArea: 3.5, class: 2},
  {key: "locker-sports", name: "Vestuarios deportivos, industriales y de salud", printedName: "Vestuarios para deportistas, industriales y sanitarios", perArea: 2.5, class: 2},
  {key: "locker-other", name: "Todos los demás vestuarios", perArea: 1.25, class: 2},
  {key: "shower", name: "Duchas", low: 10, high: 25, notes: "G I", class: 2},
  {key: "paint-booth", name: "Cabinas de pintura", notes: "F", class: 4},
  {key: "parking", name: "Garajes de estacionamiento", perArea: 3.7, notes: "C", class: 2},
  {key: "pet-shop", name: "Tiendas de mascotas (áreas de animales)", perArea: 4.5, class: 2},
  {key: "refrigeration-machinery", name: "Salas de máquinas frigoríficas", notes: "F", class: 3},
  {key: "residential-kitchen", name: "Cocinas residenciales", low: 25, high: 50, notes: "G", class: 2},
  {key: "soiled-laundry", name: "Bodegas de ropa sucia", printedName: "Trasteros de ropa sucia", perArea: 5, notes: "F", class: 3},
  {key: "chemical-storage", name: "Bodegas de productos químicos", printedName: "Salas de almacenamiento de productos químicos", perArea: 7.5, notes: "F", class: 4},
  {key: "toilet-private", name: "Baños privados", printedName: "Aseos-privados", low: 12.5, high: 25, notes: "E H", class: 2},
  {key: "toilet-public", name: "Baños-públicos", low: 25, high: 35, notes: "D H", class: 2},
  {key: "workshop", name: "Taller de carpintería/aulas", perArea: 2.5, class: 2},
];
