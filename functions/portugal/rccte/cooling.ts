import { atLeast, atMost, formula, keyword, quantity, rowNumber, sum, table } from "../../formula";
import { amount, area, concentration, concentrationOf, FACADES, floorArea } from "./arguments";
import { glazedArea, horizontalArea, inertia, kValue, ORIENTATION, orientation } from "./arguments";
import { PER_AREA, region, roofColour, solarFactor, summerZone, sunlit } from "./arguments";
import { sunlitShareOf, sunshineMonths, wallArea, winterZone } from "./arguments";
import { climateRow } from "./climate";
import { inertiaFactor } from "./inertia";
import { countedGlazing, dtRef, gref, kref } from "./limits";
import { RCCTE } from "./source";
import { SUMMER } from "./tables/climate";
import { ROOF_DIFFERENCE, SUMMER_SUN, WALL_DIFFERENCE } from "./tables/gains";

export const dtWall = formula({
  id: "PT.RCCTE_DT_WALL",
  summary: {
    en: "Effective temperature difference of a wall",
    pt: "Diferença efectiva de temperatura de uma parede",
  },
  source: RCCTE.clause("Quadro V.1"),
  args: {
    orientation: keyword({ label: ORIENTATION, options: { ...FACADES, mean: { pt: "média" } } }),
    mass: amount("m", "kg/m²", { en: "Mass", pt: "Massa" }),
    zone: summerZone,
    region,
  },
  unit: "°C",
  example: ["E", 300, "V2"],
  compute({ orientation, mass, zone, region }, step) {
    const weight = !atLeast(mass, 200) ? 0 : atMost(mass, 400) ? 1 : 2;
    const base = step("ΔT", WALL_DIFFERENCE[orientation][weight], "°C");
    const correction = step("c", SUMMER[climateRow(zone, region)].correction, "°C", {
      source: RCCTE.clause("Quadro V.2"),
    });
    return step("ΔTe = ΔT + c", base + correction, "°C");
  },
});

export const dtRoof = formula({
  id: "PT.RCCTE_DT_ROOF",
  summary: {
    en: "Effective temperature difference of a roof",
    pt: "Diferença efectiva de temperatura de uma cobertura",
  },
  notes: {
    en: "ceiling is a false ceiling or an unventilated loft. Quadro V.2 is titled for walls, though the reference ΔTh includes it: give a zone to add it.",
    pt: "Com tecto falso inclui o desvão não ventilado. O Quadro V.2 vem só para paredes, embora o ΔTh de referência o inclua: indique a zona para o somar.",
  },
  source: RCCTE.clause("Quadro V.3"),
  args: {
    type: keyword({
      label: { en: "Kind of roof", pt: "Tipo de cobertura" },
      options: {
        terrace: { pt: "terraço sem tecto falso" },
        ceiling: { pt: "tecto falso ou desvão não ventilado" },
        ventilated: { pt: "desvão ventilado" },
      },
    }),
    colour: roofColour,
    zone: summerZone.optional(),
    region,
  },
  unit: "°C",
  example: ["ventilated", "dark"],
  compute({ type, colour, zone, region }, step) {
    if (zone === undefined) return step("ΔTe", ROOF_DIFFERENCE[colour][type], "°C");
    const base = step("ΔT", ROOF_DIFFERENCE[colour][type], "°C");
    const correction = step("c", SUMMER[climateRow(zone, region)].correction, "°C", {
      source: RCCTE.clause("Quadro V.2", "choice"),
    });
    return step("ΔTe = ΔT + c", base + correction, "°C");
  },
});

export const g = formula({
  id: "PT.RCCTE_G",
  summary: { en: "Solar gain in a month of summer sun", pt: "Ganho solar mensal médio no Verão" },
  source: RCCTE.clause("Quadro V.4"),
  args: { orientation },
  unit: PER_AREA,
  example: ["SW"],
  compute: ({ orientation }, step) => step("G", SUMMER_SUN[orientation], PER_AREA),
});

export const nvc = formula({
  id: "PT.RCCTE_NVC",
  summary: {
    en: "Nominal cooling need, 1990",
    pt: "Necessidades nominais de arrefecimento de 1990",
  },
  notes: {
    en: "Exterior walls, roofs and glazing only. A blank sunlit share is 0.7.",
    pt: "Só paredes, coberturas e envidraçados exteriores. Uma fracção não sombreada vazia vale 0,7.",
  },
  source: RCCTE.clause("FCV.1"),
  args: {
    opaque: table({
      label: { en: "Walls and roofs", pt: "Paredes e coberturas" },
      columns: {
        ...{ area, k: kValue, fc: concentration.optional() },
        difference: quantity({
          label: { en: "Effective difference", pt: "Diferença efectiva de temperatura" },
          ...{ symbol: "ΔTe", unit: "°C", min: -2.5 },
        }),
      },
    }),
    glazing: table({
      label: { en: "Glazing", pt: "Envidraçados" },
      columns: { orientation, area, solarFactor, sunlit: sunlit.optional() },
    }),
    ...{ inertia, months: sunshineMonths, floorArea },
  },
  unit: PER_AREA,
  example: [[[85, 1.1, 1.3, 7]], [["S", 9, 0.07, 0.7]], "forte", 2.2, 100],
  compute({ opaque, glazing, inertia, months, floorArea }, step) {
    const throughOpaque = sum(opaque, (row) => {
      const where = { A: row.area, fc: concentrationOf(row, step), K: row.k, ΔTe: row.difference };
      const gain = 0.36 * row.area * where.fc * row.k * row.difference;
      return step(`Eo${rowNumber(row)} = 0.36·A·fc·K·ΔTe`, gain, "kWh", { where });
    });
    const throughGlazing = sum(glazing, (row) => {
      const [φ, G] = [sunlitShareOf(row, step), SUMMER_SUN[row.orientation]];
      const where = { A: row.area, φ, S: row.solarFactor, G };
      return step(`Ev${rowNumber(row)} = A·φ·S·G`, row.area * φ * where.S * G, "kWh", { where });
    });
    const monthly = step("E = ΣEo + ΣEv", throughOpaque + throughGlazing, "kWh");
    const scale = (inertiaFactor({ inertia }) * months) / floorArea;
    const asPrinted =
      sum(opaque, (row) => 0.36 * row.area * row.k * row.difference) +
      sum(glazing, (row) => row.area * row.solarFactor * SUMMER_SUN[row.orientation]);
    return step("Nvc = E·I·M/Ap", monthly * scale, PER_AREA, {
      misprint: {
        printed: "(0.36·ΣA·K·ΔTe + ΣA·G·S)·I·M/Ap",
        value: asPrinted * scale,
        reason: {
          en: "the expression of Anexo V lacks fc and the 0.7, which its sheet has",
          pt: "a expressão do Anexo V omite fc e o 0,7, que a sua folha tem",
        },
      },
    });
  },
});

export const nv = formula({
  id: "PT.RCCTE_NV",
  summary: {
    en: "Limit of the cooling need, 1990",
    pt: "Valor máximo das necessidades de arrefecimento",
  },
  notes: {
    en: "Af is the exterior walls alone, and Ah the exterior roofs alone.",
    pt: "Af são só as paredes exteriores, e Ah só as coberturas exteriores.",
  },
  source: RCCTE.clause("art. 6.º, 2"),
  args: {
    ...{ wallArea, horizontalArea, glazedArea, floorArea },
    ...{ winterZone, summerZone, inertia, months: sunshineMonths },
  },
  unit: PER_AREA,
  example: [85, 100, 18, 100, "I2", "V2", "forte", 2.2],
  compute({ winterZone, summerZone: zone, inertia, months, floorArea, ...areas }, step) {
    const walls =
      dtRef({ position: "vertical", zone }) *
      kref({ element: "wall", zone: winterZone }) *
      areas.wallArea;
    const roofs =
      dtRef({ position: "horizontal", zone }) *
      kref({ element: "horizontal", zone: winterZone }) *
      areas.horizontalArea;
    const glazing = gref({ inertia, zone }) * countedGlazing(areas.glazedArea, floorArea, step);
    return step(
      "Nv = (0.36·(1.3·ΔTf·Kfr·Af + ΔTh·Khr·Ah) + Gref·Aenv′)·M/Ap",
      ((0.36 * (1.3 * walls + roofs) + glazing) * months) / floorArea,
      PER_AREA,
    );
  },
});
