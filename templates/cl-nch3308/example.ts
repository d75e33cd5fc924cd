import type { Filling } from "../language";

const cooled = { distribution: "ceiling-cool" };

export const example: Filling = {
  project: "Edificio de oficinas con casino (ejemplo)",
  address: "Santiago",
  ...{ byQuality: true, byNature: true },
  ...{ fineParticlesOk: false, coarseParticlesOk: false, monoxideOk: true, ozoneOk: true },
  ...{ nitrogenOk: true, leadOk: true, sulphurOk: true, merv: 13 },
  systems: [
    { name: "UMA-1", kind: "alternative", ps: 40, vps: 1800, designed: 350 },
    { name: "UMA-2", kind: "simplified", designed: 300 },
    { name: "UAE-1", kind: "doas", designed: 130 },
    { name: "RT-1", kind: "single", designed: 450 },
  ],
  zones: [
    {
      name: "Planta libre",
      system: "UMA-1",
      category: "office",
      area: 400,
      people: 24,
      ...cooled,
      vpz: 900,
    },
    {
      name: "Sala de reuniones",
      system: "UMA-1",
      category: "conference",
      area: 50,
      people: 20,
      distribution: "ceiling-hot",
      vpz: 200,
    },
    { name: "Recepción", system: "UMA-1", category: "reception", area: 40, ...cooled, vpz: 150 },
    {
      name: "Capacitación",
      system: "UMA-2",
      category: "lecture-classroom",
      area: 60,
      people: 30,
      ...cooled,
      vpz: 300,
    },
    {
      name: "Oficinas piso 2",
      system: "UMA-2",
      category: "office",
      area: 200,
      ...cooled,
      vpz: 400,
    },
    { name: "Pasillos", system: "UAE-1", category: "corridor", area: 80, ...cooled },
    { name: "Bodega", system: "UAE-1", category: "warehouse", area: 250, people: 3, ...cooled },
    { name: "Casino", system: "RT-1", category: "cafeteria", area: 120, people: 80, ...cooled },
  ],
  exhausts: [
    { name: "Baños piso 1", category: "toilet-public", amount: 6, level: "low", designed: 160 },
    { name: "Cocina", category: "kitchen", amount: 35, designed: 400 },
    { name: "Impresión", category: "copy-room", amount: 12, designed: 35 },
  ],
  separations: [
    { name: "UMA-1", source: "street", method: "table", distance: 8 },
    { name: "RT-1", source: "class-4", method: "velocity", flow: 400, velocity: 5, distance: 6 },
  ],
  rooms: [
    {
      name: "Portería",
      category: "office",
      area: 16,
      people: 2,
      height: 2.6,
      sides: "single",
      depth: 4,
    },
  ],
  openings: [{ openable: 0.8, aspect: 1.2 }],
  qualityZones: [
    {
      name: "Archivo",
      voz: 100,
      ez: 0.8,
      filter: "b",
      recirculated: 300,
      perceived: 0.85,
      approach: "Balance de masa",
    },
  ],
  pollutants: [
    { zone: "Archivo", compound: "pm25", emission: 4000, outdoor: 20, ef: 0.6, source: "Papel" },
    { zone: "Archivo", compound: "formaldehyde", emission: 3000, outdoor: 3, source: "Muebles" },
    { zone: "Archivo", compound: "ozone", emission: 0, outdoor: 40, source: "Exterior" },
  ],
};
