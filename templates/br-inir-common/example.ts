import type { Filling } from "../language";

export const example: Filling = {
  project: "Edifício de exemplo, de 40 apartamentos",
  ...{ city: "Belo Horizonte", state: "MG", dwellings: 40 },
  spaces: [
    { name: "Circulação", use: "corridor", area: 320 },
    { name: "Escada", use: "stairs", area: 130 },
    { name: "Garagem", use: "garage", area: 900 },
    { name: "Salão de festas", use: "party", area: 90 },
    { name: "Academia", use: "leisure", area: 45 },
    { name: "Guarita", use: "gatehouse", area: 8 },
  ],
  lighting: [
    { activity: "corridor", power: 900, controlled: 900, control: "occupancy" },
    { activity: "stairs", power: 480, controlled: 480, control: "occupancy" },
    { activity: "garage", power: 1400, controlled: 1000, control: "occupancy" },
    { activity: "party", power: 650 },
    { activity: "gym", power: 160 },
    { activity: "gatehouse" },
  ],
  pumps: [{ name: "Recalque", share: 1, flow: 10, power: 2.2, label: "A" }],
  ...{ builtArea: 4000, bathrooms: 80, bedrooms: 120, meanParking: 1.5 },
  lifts: [
    { name: "Social", label: "A", daily: 6500 },
    { name: "Serviço", label: "B", daily: 9000 },
  ],
  conditioners: [
    {
      space: "Salão de festas",
      capacity: 24000,
      index: "idrs",
      value: 6.1,
      rated: 950,
      label: "A",
    },
    { space: "Academia", capacity: 12000, index: "cop", value: 3.24, rated: 22.8, label: "B" },
  ],
  ...{ hasHotWater: true, storage: false },
  waterUses: [{ name: "Vestiário", use: "gym", quantity: 2 }],
  heaters: [
    { name: "Aquecedor a gás", kind: "instant_multi", carrier: "fuel", power: 28, declared: 0.84 },
  ],
  pipes: [{ name: "Ao vestiário", diameter: 22, insulation: 13, conductivity: 0.038, length: 10 }],
  generation: 9000,
};
