import type { Use } from "./reference";

/** Table B.IV.1: litres of hot water a day for each unit. */
export const HOT_WATER_LITRES = {
  boarding_school: [50, "Escola com alojamento (pessoa)"],
  hotel_4_5_laundry: [120, "Hotel 4-5 estrelas com lavanderia (leito)"],
  hotel_4_5: [100, "Hotel 4-5 estrelas sem lavanderia (leito)"],
  hotel_1_3_laundry: [100, "Hotel 1-3 estrelas com lavanderia (leito)"],
  hotel_1_3: [70, "Hotel 1-3 estrelas sem lavanderia (leito)"],
  clinic: [120, "Clínica / Casa de repouso (leito)"],
  restaurant: [10, "Restaurante tradicional (refeição)"],
  self_service: [4, "Restaurante self-service (refeição)"],
  snack_bar: [2.6, "Lanchonete (refeição)"],
  gym: [100, "Clubes e academias (ponto de banho)"],
} as const;

/** Table F.1: litres a flush for the WC, and L/min for the rest. */
export const REFERENCE_FLOWS = {
  toilet: 6.8,
  urinal: 9,
  basin: 9,
  shower: 12,
  kitchen: 15,
} as const;

export const URINAL_MINUTES = 0.08;

type Tap = readonly [minutes: number, uses: number];

/** A column of Tables F.2 and F.3. Uses are a person's in a day. */
interface Habits {
  readonly women: number;
  readonly men: number;
  readonly urinal: number;
  readonly basin: Tap;
  readonly shower: Tap;
  readonly kitchen: Tap;
}

const NO_TAPS = { shower: [0, 0], kitchen: [0, 0] } as const;
const LODGING: Habits = {
  women: 5,
  men: 5,
  urinal: 0,
  basin: [1, 5],
  shower: [8, 1],
  kitchen: [1, 4],
};
const SHOP: Habits = { women: 0.2, men: 0.1, urinal: 0.1, basin: [0.5, 0.2], ...NO_TAPS };
const SCHOOL: Habits = { women: 3, men: 1, urinal: 2, basin: [0.5, 3], ...NO_TAPS };

export type WaterUse = Exclude<Use, "other">;

export const HABITS: Readonly<Record<WaterUse, Habits>> = {
  office: { ...SCHOOL, shower: [5, 0.1], kitchen: [0.25, 1] },
  ...{ hotel: LODGING, health: LODGING, nursery: SCHOOL, education: SCHOOL },
  ...{ retail: SHOP, market: SHOP, restaurant: SHOP },
};

/** Table F.4: m² a person, for water alone. */
export const WATER_DENSITIES: Readonly<Record<WaterUse, number>> = {
  ...{ office: 12, nursery: 2.5, education: 1.5, hotel: 20 },
  ...{ health: 5, retail: 5, market: 5, restaurant: 5 },
};
export const SMALL_HOTEL_DENSITY = 16.1;
