import type { Dwelling } from "../../functions/brazil/inir/simulation/dwelling";
import type { RowOf } from "../../functions/simulation";

const HEIGHT = 2.7;
const [LIVING, MAIN, SECOND, BATH] = ["Sala", "Quarto 1", "Quarto 2", "Banheiro"];
const SIDES = { norte: 0, leste: 90, sul: 180, oeste: 270 };

/** 8 × 6.5 m. The living room and kitchen take the west half; the other rooms run north to south. */
const AREAS = { [LIVING]: 4.5 * 6.5, [MAIN]: 3.5 * 2.7, [BATH]: 3.5 * 1.3, [SECOND]: 3.5 * 2.5 };

const wall = (zone: string, side: keyof typeof SIDES, width: number): RowOf<"surfaces"> => ({
  ...{ name: `${zone} ${side}`, zone, construction: "Parede externa" },
  ...{ tilt: 90, azimuth: SIDES[side], width, height: HEIGHT },
});

const partition = (zone: string, neighbour: string, width: number): RowOf<"surfaces"> => ({
  ...{ name: `${zone}/${neighbour}`, zone, construction: "Parede interna" },
  ...{ outside: "zone", neighbour, tilt: 90, width, height: HEIGHT },
});

const window = (surface: string, width: number, height: number): RowOf<"windows"> => ({
  ...{ name: `J ${surface}`, surface, glazing: "Vidro comum", width, height, sill: 2.2 - height },
});

const layer = (
  construction: string,
  material: string,
  ...[thickness, conductivity, density, specificHeat]: number[]
): RowOf<"layers"> => ({
  ...{ construction, material, thickness, conductivity, density, specificHeat },
});

const doorIn = (surface: string): Dwelling["doors"][number] => ({
  surface,
  construction: "Porta",
  width: 0.8,
  height: 2.1,
});

export const HOUSE: Dwelling = {
  uses: ["living", "bedroom", "bathroom", "bedroom"],
  openShares: [0.9, 0.9, 0.9, 0.9, 0.9],
  doors: [`${LIVING} sul`, ...[MAIN, BATH, SECOND].map((room) => `${LIVING}/${room}`)].map(doorIn),
  building: {
    zones: Object.entries(AREAS).map(([name, area]) => ({
      name,
      volume: Number((area * HEIGHT).toFixed(2)),
    })),
    constructions: [
      { name: "Parede externa", outerAbsorptance: 0.3 },
      { name: "Cobertura", outerAbsorptance: 0.4 },
      ...["Parede interna", "Piso", "Porta"].map((name) => ({ name })),
    ],
    layers: [
      layer("Parede externa", "Argamassa", 0.025, 1.15, 2000, 1000),
      layer("Parede externa", "Tijolo maciço", 0.19, 0.9, 1600, 920),
      layer("Cobertura", "Telha cerâmica", 0.01, 1.05, 2000, 920),
      { construction: "Cobertura", material: "Câmara de ar", resistance: 0.21 },
      layer("Cobertura", "Lã de vidro", 0.05, 0.045, 20, 700),
      layer("Cobertura", "Laje de concreto", 0.1, 1.75, 2200, 1000),
      layer("Parede interna", "Tijolo maciço", 0.1, 0.9, 1600, 920),
      layer("Piso", "Concreto", 0.1, 1.75, 2200, 1000),
      layer("Porta", "Madeira", 0.03, 0.15, 600, 1340),
    ],
    glazings: [{ name: "Vidro comum", u: 5.7, g: 0.87 }],
    surfaces: [
      ...[wall(LIVING, "norte", 4.5), wall(LIVING, "oeste", 6.5), wall(LIVING, "sul", 4.5)],
      ...[wall(MAIN, "norte", 3.5), wall(MAIN, "leste", 2.7), wall(BATH, "leste", 1.3)],
      ...[wall(SECOND, "leste", 2.5), wall(SECOND, "sul", 3.5)],
      ...[
        partition(LIVING, MAIN, 2.7),
        partition(LIVING, BATH, 1.3),
        partition(LIVING, SECOND, 2.5),
      ],
      ...[partition(MAIN, BATH, 3.5), partition(SECOND, BATH, 3.5)],
      ...Object.entries(AREAS).flatMap(([zone, exact]): RowOf<"surfaces">[] => {
        const area = Number(exact.toFixed(2));
        return [
          { name: `${zone} teto`, zone, construction: "Cobertura", tilt: 0, area, level: HEIGHT },
          {
            name: `${zone} piso`,
            zone,
            construction: "Piso",
            outside: "ground",
            neighbour: "Solo",
            tilt: 180,
            area,
          },
        ];
      }),
    ],
    windows: [
      ...[window(`${LIVING} norte`, 2, 1.2), window(`${LIVING} sul`, 1.3, 1.2)],
      ...[
        window(`${MAIN} norte`, 1.4, 1.2),
        window(`${BATH} leste`, 0.6, 0.6),
        window(`${SECOND} leste`, 1.2, 1.2),
      ],
    ],
    shades: [LIVING, MAIN].map((zone) => ({ on: `${zone} norte`, kind: "overhang", depth: 0.8 })),
    grounds: [{ name: "Solo", perimeter: 29, wallThickness: 0.2 }],
  },
};
