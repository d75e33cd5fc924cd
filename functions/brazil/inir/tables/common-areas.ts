/** The upper limits of the first three of the four sizes of building, in dwellings. */
export const BUILDING_SIZES = [6, 20, 50] as const;

/** Table G.1: hours a day and days a year, by the building's size where they depend on it. */
export const SPACE_USE = {
  outdoor: { pt: "área externa", hours: [12], days: [365] },
  toilet: { pt: "banheiro", hours: [2], days: [365] },
  corridor: { pt: "circulação", hours: [6], days: [365] },
  storage: { pt: "armazenamento", hours: [2], days: [200] },
  stairs: { pt: "escada", hours: [3], days: [365] },
  garage: { pt: "garagem", hours: [12], days: [365] },
  gatehouse: { pt: "guarita", hours: [12], days: [365] },
  caretaker: { pt: "zeladoria", hours: [4], days: [365] },
  party: {
    pt: "salão de festas",
    aliases: ["área gourmet"],
    hours: [5, 6, 6, 8],
    days: [50, 80, 100, 120],
  },
  leisure: {
    pt: "lazer e trabalho",
    aliases: ["lazer", "academia", "quadra"],
    hours: [3, 4, 6, 8],
    days: [60, 150, 200, 250],
  },
} as const;

export const STAIR_HOURS_WITH_NO_LIFT = 6;

/** Table G.3, W/m². */
export const LIGHTING_LIMITS = {
  auditorium: { pt: "auditório", A: 11.5, D: 13.6 },
  cinema: { pt: "cinema", A: 12.25, D: 14.97 },
  toilet: { pt: "banheiro", aliases: ["banheiros"], A: 9.15, D: 13.73 },
  playroom: { pt: "brinquedoteca", A: 7.55, D: 9.6 },
  corridor: { pt: "circulação interna", aliases: ["circulação interna e jardins"], A: 3.1, D: 4.3 },
  garden: { pt: "jardim", aliases: ["jardins"], A: 3.1, D: 4.3 },
  kitchen: { pt: "cozinha", aliases: ["cozinhas"], A: 11.4, D: 17.12 },
  storage: { pt: "armazenamento", A: 2.4, D: 3.4 },
  stairs: { pt: "escada", aliases: ["escadas"], A: 4.6, D: 6.4 },
  office: { pt: "escritório", A: 10, D: 19.04 },
  garage: { pt: "garagem", A: 1.5, D: 1.95 },
  walkway: { pt: "circulação externa", A: 1.5, D: 1.95 },
  gym: { pt: "área de ginástica", aliases: ["academia"], A: 3.2, D: 4.5 },
  court: { pt: "quadra de esportes", A: 12.15, D: 18.85 },
  gatehouse: { pt: "guarita", A: 2.89, D: 4.05 },
  study: { pt: "sala de estudos", A: 9.9, D: 16.32 },
  party: {
    pt: "festas e convivência",
    aliases: [
      "salão de festas",
      "sala de espera",
      "convivência",
      "sala de jogos",
      "espaço gourmet",
    ],
    A: 7.55,
    D: 9.6,
  },
  meeting: { pt: "sala de reuniões", aliases: ["conferência", "multiuso"], A: 11.5, D: 19.04 },
  changing: { pt: "vestiário", A: 5.15, D: 12.96 },
  caretaker: { pt: "zeladoria", A: 2.89, D: 4.05 },
} as const;

/** Table G.4. */
export const LIGHTING_CONTROLS = {
  daylight: { pt: "luz natural", factor: 0.9 },
  occupancy: { pt: "ocupação", factor: 0.8 },
  timer: { pt: "programação", factor: 0.95 },
} as const;

/** Table G.12, m³ a day for each bed, shower or seat. */
export const HOT_WATER_USES = {
  spa: { pt: "spa (leitos)", volume: 0.12 },
  gym: { pt: "academia (pontos de banho)", volume: 0.1 },
  party: { pt: "salão de festas (lugares)", volume: 0.01 },
} as const;

/** Tables 9.1 and 9.2: the reduction that earns class A, up to 6, up to 20 and over 20 dwellings. */
export const COMMON_CLASS_A = {
  noLift: 0.3,
  oneLift: [0.4, 0.28, 0.26],
  moreLifts: [0.5, 0.32, 0.3],
} as const;

/** Table G.7: the reference pump's power over the real one's. */
export const PUMP_REFERENCE = { A: 1.08, B: 1.04, C: 1, D: 0.96, E: 0.92 } as const;

/** Table G.8, by the building's size: Wh/day, and Wh/day for each kg of rated load. */
export const UNLABELLED_LIFT = [
  [19040, 2.016],
  [18800, 5.04],
  [18000, 15.12],
  [16800, 30.24],
] as const;

/** Tables G.9 and 9.5, up to 20 dwellings and above. Table 9.6's limits are the coefficients. */
export const LIFTS = {
  small: {
    reference: { A: 3, B: 2, C: 1, D: 0.5, E: 0.25 },
    coefficient: { A: 1, B: 1.5, C: 3, D: 6, E: 12 },
  },
  large: {
    reference: { A: 2.5, B: 1.5, C: 1, D: 0.6, E: 0.4 },
    coefficient: { A: 1, B: 1.67, C: 2.5, D: 4.17, E: 6.25 },
  },
} as const;

/** The Btu/h at which the second, third and fourth sizes of window unit begin. */
export const WINDOW_UNIT_SIZES = [9001, 14000, 20000] as const;

/** Tables G.10 and G.11, per cent: four sizes of window unit, then splits. */
export const CONDITIONER_REFERENCE = {
  idrs: {
    A: [5.64, 5.76, 5.57, 6.06, 19.9],
    B: [2.66, 2.88, 2.79, 3.2, 10],
    C: [0, 0, 0, 0, 0],
    D: [-3.07, -2.97, -2.87, -2.57, -11.11],
    E: [null, null, null, null, -24.5],
  },
  cop: {
    A: [16.36, 16.49, 12.2, 14.45, 13.34],
    B: [7.84, 7.91, 5.93, 6.87, 6.67],
    C: [0, 0, 0, 0, 0],
    D: [-8.1, -8.2, -5.91, -6.97, -7.14],
    E: [-17.15, -16.95, -12.56, -14.51, -15.8],
  },
} as const;
