// CTE DB-HE (2022), Annex F.

/** People in a dwelling of 1 to 6 bedrooms, and of more. */
export const PEOPLE_BY_BEDROOMS = [1.5, 3, 4, 5, 6, 6, 7];

export const CENTRALISATION = {
  dwellings: [3, 10, 20, 50, 75, 100, Infinity],
  factors: [1, 0.95, 0.9, 0.85, 0.8, 0.75, 0.7],
};

/** Litres at 60 °C for each person and day. */
export const OTHER_USES = {
  hospital: { es: "hospital", litres: 55 },
  health_centre: { es: "centro de salud", litres: 41 },
  hotel_5: { es: "hotel de 5 estrellas", litres: 69 },
  hotel_4: { es: "hotel de 4 estrellas", litres: 55 },
  hotel_3: { es: "hotel de 3 estrellas", litres: 41 },
  hotel_2: { es: "hotel de 2 estrellas", litres: 34 },
  hostal_1: { es: "hostal de 1 estrella", litres: 28 },
  camping: { es: "camping", litres: 21 },
  residence: { es: "residencia", litres: 41 },
  prison: { es: "centro penitenciario", litres: 28 },
  youth_hostel: { es: "albergue", litres: 24 },
  changing_rooms: { es: "vestuarios", litres: 21 },
  school: { es: "escuela sin ducha", litres: 4 },
  school_showers: { es: "escuela con ducha", litres: 21 },
  barracks: { es: "cuartel", litres: 28 },
  factory: { es: "fábrica", litres: 21 },
  office: { es: "oficina", litres: 2 },
  gym: { es: "gimnasio", litres: 21 },
  restaurant: { es: "restaurante", litres: 8 },
  cafe: { es: "cafetería", litres: 1 },
};
