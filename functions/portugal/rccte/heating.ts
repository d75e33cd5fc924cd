import { formula, keyword, rowNumber, sum, table } from "../../formula";
import {
  amount,
  area,
  ceilingHeight,
  concentration,
  concentrationOf,
  degreeDays,
} from "./arguments";
import { floorArea, glazedArea, horizontalArea, inertia, kValue, nightUse } from "./arguments";
import { orientation, PER_AREA, positive, share, sunlit, sunlitShareOf } from "./arguments";
import { wallArea, winterZone } from "./arguments";
import { countedGlazing, kref, referenceGlazingK } from "./limits";
import { RCCTE } from "./source";
import { BY_INERTIA, ORIENTATION_FACTOR } from "./tables/gains";

const WATTS = "W/°C";

export const h = formula({
  id: "PT.RCCTE_H",
  summary: {
    en: "Specific heat loss, air renewal included",
    pt: "Necessidades nominais específicas de aquecimento",
  },
  notes: {
    en: "Areas are measured outside. Glazing towards a non-useful space is int. fc is ignored for exterior glazing.",
    pt: "As áreas medem-se pelo exterior. Um envidraçado para um espaço não útil é interior. O fc é ignorado nos envidraçados exteriores.",
  },
  source: RCCTE.clause("FCIV.1"),
  args: {
    elements: table({
      label: { en: "Elements", pt: "Elementos da envolvente" },
      columns: {
        boundary: keyword({
          label: { en: "Envelope", pt: "Envolvente" },
          options: {
            ext: { pt: "exterior" },
            int: { pt: "interior" },
            glazing: { pt: "envidraçado" },
          },
        }),
        ...{ area, k: kValue, fc: concentration.optional() },
      },
    }),
    floorArea,
    ceilingHeight,
  },
  unit: WATTS,
  example: [
    [
      ["ext", 85, 1.1, 1.3],
      ["int", 20, 1.6, 1.3],
      ["glazing", 18, 4.2, 1],
    ],
    100,
    2.7,
  ],
  compute({ elements, floorArea, ceilingHeight }, step) {
    function through(side: string, symbol: string): number {
      const rows = elements.filter(({ boundary }) => boundary === side);
      const total = sum(rows, (row) => {
        const where = {
          A: row.area,
          K: row.k,
          fc: side === "glazing" ? 1 : concentrationOf(row, step),
        };
        return step(`KA${rowNumber(row)} = A·K·fc`, where.A * where.K * where.fc, WATTS, { where });
      });
      return step(`${symbol} = ΣKA`, total, WATTS);
    }

    const outward = through("ext", "Hext") + through("glazing", "Henv");
    const inward = through("int", "Hint");
    const air = step("Har = 0.34·Ap·Pd", 0.34 * floorArea * ceilingHeight, WATTS);
    return step("H = Hext + 0.75·Hint + Henv + Har", outward + 0.75 * inward + air, WATTS, {
      misprint:
        inward > 0
          ? {
              printed: "FCIV.1b: Hint",
              value: outward + inward + air,
              reason: {
                en: "the sheet has lost its row × 0.75, which Anexo IV requires",
                pt: "a folha perdeu a linha × 0,75, que o Anexo IV exige",
              },
            }
          : undefined,
    });
  },
});

export const f = formula({
  id: "PT.RCCTE_F",
  summary: { en: "Orientation factor for winter gains", pt: "Factor de orientação" },
  source: RCCTE.clause("FCIV.1e"),
  args: { orientation },
  unit: "",
  example: ["SW"],
  compute: ({ orientation }, step) => step("f", ORIENTATION_FACTOR[orientation] ?? 0),
});

export const ae = formula({
  id: "PT.RCCTE_AE",
  summary: { en: "Equivalent area of south glass", pt: "Área equivalente de vidro a sul" },
  notes: {
    en: "Only unshaded glazing to SE, S and SW, or horizontal, counts. A blank φ is 0.7.",
    pt: "Só contam os envidraçados não sombreados a SE, S e SW, ou horizontais. Um φ vazio vale 0,7.",
  },
  source: RCCTE.clause("FCIV.1e"),
  args: {
    windows: table({
      label: { en: "Glazing", pt: "Envidraçados" },
      columns: {
        ...{ orientation, area },
        glass: share("Sv", { en: "Solar factor of the glass", pt: "Factor solar do vidro" }),
        sunlit: sunlit.optional(),
      },
    }),
  },
  unit: "m²",
  example: [
    [
      ["S", 9, 0.85, 0.7],
      ["SW", 4, 0.85, 0.7],
    ],
  ],
  compute({ windows }, step) {
    const total = sum(windows, (row) => {
      const factor = ORIENTATION_FACTOR[row.orientation] ?? 0;
      const where = { A: row.area, Sv: row.glass, φ: sunlitShareOf(row, step), f: factor };
      const equivalent = row.area * row.glass * where.φ * factor;
      return step(`Ae${rowNumber(row)} = A·Sv·φ·f`, equivalent, "m²", { where });
    });
    return step("Ae = ΣAe", total, "m²");
  },
});

export const eta = formula({
  id: "PT.RCCTE_ETA",
  summary: {
    en: "Utilisation factor of solar gains",
    pt: "Factor de utilização dos ganhos solares",
  },
  source: RCCTE.clause("equation IV.1"),
  args: {
    ratio: amount("GLR", "", {
      en: "Gross gains over gross need",
      pt: "Ganhos brutos sobre necessidades brutas",
    }),
    inertia,
  },
  unit: "",
  example: [0.5, "forte"],
  compute({ ratio, inertia }, step) {
    const k = step("k", BY_INERTIA[inertia].utilisation);
    return ratio === 0 ? step("η = 1", 1) : step("η = 1 − exp(−k/GLR)", 1 - Math.exp(-k / ratio));
  },
});

export const nic = formula({
  id: "PT.RCCTE_NIC",
  summary: { en: "Nominal heating need, 1990", pt: "Necessidades nominais de aquecimento de 1990" },
  source: RCCTE.clause("FCIV.1"),
  args: {
    loss: positive("H", WATTS, { en: "Specific heat loss", pt: "Necessidades específicas" }),
    equivalentArea: amount("Ae", "m²", { en: "Equivalent south glass", pt: "Área equivalente" }),
    degreeDays,
    sun: amount("Esul", PER_AREA, { en: "Sun on a south wall", pt: "Energia solar a sul" }),
    inertia,
    floorArea,
  },
  unit: PER_AREA,
  example: [400.15, 7.021, 800, 500, "forte", 100],
  compute({ loss, equivalentArea, degreeDays, sun, inertia, floorArea }, step) {
    const need = step("Qb = 0.024·GD·H", 0.024 * degreeDays * loss, "kWh");
    const gains = step("Qs = Ae·Esul", equivalentArea * sun, "kWh");
    const useful = gains * eta({ ratio: step("GLR = Qs/Qb", gains / need), inertia });
    if (useful > need) {
      step.warn({
        en: "The useful gains exceed the need. The decree sets no floor, so Nic is negative",
        pt: "Os ganhos úteis excedem as necessidades. O regulamento não fixa um mínimo, e Nic é negativo",
      });
    }
    return step("Nic = (Qb − η·Qs)/Ap", (need - useful) / floorArea, PER_AREA);
  },
});

export const ni = formula({
  id: "PT.RCCTE_NI",
  summary: {
    en: "Limit of the heating need, 1990",
    pt: "Valor máximo das necessidades de aquecimento",
  },
  notes: {
    en: "Af and Ah include what faces weakly ventilated non-useful spaces; Af, their glazing too.",
    pt: "Af e Ah incluem o que dá para espaços anexos pouco ventilados; Af, também os seus envidraçados.",
  },
  source: RCCTE.clause("art. 5.º, 2"),
  args: {
    ...{ wallArea, horizontalArea, glazedArea, floorArea, ceilingHeight },
    ...{ zone: winterZone, degreeDays, nightUse },
  },
  unit: PER_AREA,
  example: [105, 100, 18, 100, 2.7, "I2", 800],
  compute({ zone, floorArea, ceilingHeight, degreeDays, nightUse, ...areas }, step) {
    const walls = kref({ element: "wall", zone }) * areas.wallArea;
    const others =
      kref({ element: "horizontal", zone }) * areas.horizontalArea +
      referenceGlazingK(zone, nightUse) * countedGlazing(areas.glazedArea, floorArea, step);
    const limitWith = (fc: number): number =>
      ((fc * walls + others) / floorArea + 0.34 * ceilingHeight) * 0.024 * degreeDays;
    const expression = "Ni = ((1.3·Kfr·Af + Khr·Ah + Kenv·Aenv′)/Ap + 0.34·Pd)·0.024·GD";
    return step(expression, limitWith(1.3), PER_AREA, {
      misprint: {
        printed: "FCIV.2: 1.2·Kfr·Af",
        value: limitWith(1.2),
        reason: { en: "article 5 has 1.3", pt: "o artigo 5.º tem 1,3" },
      },
    });
  },
});
