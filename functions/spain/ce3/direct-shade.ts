import { clamp, formula, keyword, matrix, quantity, refuse, sum } from "../../formula";
import { orientation } from "../arguments";
import { CE3_MANUAL } from "../sources";
import { NEAR_OBSTACLES, SECTOR_SHARES, SOLAR_HEIGHTS } from "./tables/shade";

const source = CE3_MANUAL.clause("Anexo I");
const ROW_OF = { n: "n", ne: "ne", e: "e", se: "se", s: "s", sw: "se", w: "e", nw: "ne" } as const;

export const DEVICES = {
  setback: { es: "Retranqueo" },
  fin: { es: "Saliente lateral" },
  overhang: { es: "Voladizo" },
};
export const DEVICE = { en: "Near obstacle", es: "Obstáculo de fachada" };

export const ratios = {
  p1: quantity({ label: { en: "First ratio", es: "Primer parámetro" }, symbol: "P1", min: 0 }),
  p2: quantity({ label: { en: "Second ratio", es: "Segundo parámetro" }, symbol: "P2", min: 0 }),
};

export const directShade = formula({
  id: "ES.CE3_SHADE_DIRECT",
  summary: {
    en: "Share of direct sun that a setback, fin or overhang lets by",
    es: "Factor de sombra de la radiación directa por retranqueo, saliente o voladizo",
  },
  notes: {
    en: "Fin: P1 = L/W, P2 = D/W. Overhang: P1 = L/H, P2 = D/H. Setback: the manual prints P1 = R/W, P2 = R/H, but its coefficients suggest the reverse.",
    es: "Saliente: P1 = L/W, P2 = D/W. Voladizo: P1 = L/H, P2 = D/H. Retranqueo: el manual imprime P1 = R/W, P2 = R/H, pero sus coeficientes sugieren lo contrario.",
  },
  source,
  args: {
    device: keyword({ label: DEVICE, options: DEVICES }),
    orientation,
    angle: quantity({
      label: { en: "Latitude less declination", es: "Latitud menos declinación" },
      ...{ symbol: "x", unit: "°", min: -24, max: 90 },
    }),
    ...ratios,
  },
  unit: "",
  example: ["overhang", "s", 20, 0.3, 0.1],
  compute({ device, orientation, angle, p1, p2 }, step) {
    const [A1, B1, A2, B2] = NEAR_OBSTACLES[device][ROW_OF[orientation]];
    const k1 = step("k1 = A1 + B1·x", A1 + B1 * angle, "", { where: { A1, B1 } });
    const k2 = step("k2 = A2 + B2·x", A2 + B2 * angle, "", { where: { A2, B2 } });
    const fitted =
      device === "setback"
        ? step("f = exp(k1·P1 + k2·P2)", Math.exp(k1 * p1 + k2 * p2))
        : step("f = 1 + k1·P1 + k2·P1·P2", 1 + k1 * p1 + k2 * p1 * p2);
    return step("fD1 = min(1, max(0, f))", clamp(fitted, 0, 1));
  },
});

export const season = keyword({
  label: { en: "Season", es: "Estación" },
  options: { winter: { es: "Invierno" }, summer: { es: "Verano" } },
});
export const facadeHeight = quantity({
  label: { en: "Height of the façade", es: "Altura de la fachada" },
  ...{ symbol: "H1", unit: "m", above: 0 },
});
export const obstacleLength = quantity({
  label: {
    en: "Height and distance of the obstacle in each sector",
    es: "Altura y distancia del obstáculo de cada sector",
  },
  unit: "m",
  min: 0,
});

const obstacles = matrix(obstacleLength.default(0)).map((rows) => {
  const cells = rows.flat();
  if (cells.length === 8 && (rows.length === 4 || rows.length === 1)) return cells;
  const size = `${rows.length} × ${rows[0].length}`;
  return refuse({
    en: `has ${size} cells; expected four rows of height and distance, with 0 for no obstacle`,
    es: `tiene ${size} celdas; se esperan cuatro filas de altura y distancia, con 0 si no hay obstáculo`,
  });
});

export const remoteShade = formula({
  id: "ES.CE3_SHADE_REMOTE",
  summary: {
    en: "Share of direct sun that remote obstacles let by",
    es: "Factor de sombra de la radiación directa por obstáculos remotos",
  },
  notes: {
    en: "Four sectors of 45°, clockwise, as four rows or one row of eight. The manual caps tan α at 1, which overstates the shade in summer.",
    es: "Cuatro sectores de 45°, en sentido horario, en cuatro filas o en una de ocho celdas. El manual limita tan α a 1, lo que exagera la sombra en verano.",
  },
  source,
  args: { orientation, season, height: facadeHeight, obstacles },
  unit: "",
  example: [
    "s",
    "winter",
    12,
    [
      [0, 0],
      [15, 20],
      [15, 20],
      [9, 10],
    ],
  ],
  compute({ orientation, season, height, obstacles }, step) {
    const shares = SECTOR_SHARES[season][orientation];
    if (sum(shares) === 0) {
      return step("fD2", 1, "", {
        note: { en: "No direct sun arrives", es: "No llega radiación directa" },
      });
    }
    const sunlit = sum(shares, (share, i) => {
      if (share === 0) return 0;
      const where = {
        H2: obstacles[2 * i],
        D: obstacles[2 * i + 1],
        α: SOLAR_HEIGHTS[season][orientation][i],
      };
      const slope = Math.min(1, Math.tan((where.α * Math.PI) / 180));
      const lit = clamp(1 - (where.H2 - where.D * slope) / height, 0, 1);
      return (
        share *
        step(`f${i + 1} = min(1, max(0, 1 − H2/H1 + D/H1·min(1, tan(α))))`, lit, "", { where })
      );
    });
    const weighted = shares.flatMap((share, i) => (share > 0 ? `${share}·f${i + 1}` : []));
    return step(`fD2 = (${weighted.join(" + ")})/${sum(shares)}`, sunlit / sum(shares));
  },
});
