import { bandUpTo, formula, quantity, silent, sum, table, type Step } from "../../formula";
import { bisect } from "../../physics/bisect";
import { altitude, buildingType, permeability, tightness, type BuildingType } from "./arguments";
import { CONDITIONS } from "./sources";

export const airDensity = formula({
  id: "ES.LIDER_AIR_DENSITY",
  summary: {
    en: "Constant air density by altitude",
    es: "Densidad constante del aire según la altitud",
  },
  source: CONDITIONS.clause("4.1.2, Tabla 4.1"),
  args: { altitude },
  unit: "kg/m³",
  example: [667],
  compute: ({ altitude }, step) =>
    step(
      "ρ",
      [1.204, 1.133, 1.066, 1.003][bandUpTo([500, 1000, 1500, Infinity], altitude)],
      "kg/m³",
    ),
});

export const uninhabitedAirChanges = formula({
  id: "ES.LIDER_UNINHABITED_ACH",
  summary: {
    en: "Air changes of a non-habitable space",
    es: "Renovaciones de aire de un espacio no habitable",
  },
  source: CONDITIONS.clause("6.3.3, Tabla 6.1"),
  args: { level: tightness },
  unit: "1/h",
  example: [3],
  compute: ({ level }, step) => step("n", [0, 0.5, 1, 5, 10][level - 1], "1/h"),
});

/** Flows are in m³/h at 100 Pa. */
export interface Leakage {
  readonly type: BuildingType;
  readonly volume: number;
  /** 1/h. */
  readonly extracted: number;
  readonly windows: number;
  readonly skylights: number;
  readonly vents: number;
}

/** 1/h at 1 Pa. */
const ENVELOPE_LEAKS = { house: 0.3, block: 0.24, other: 0.1 };
const CP = { windward: 0.25, leeward: -0.5, skylight: -0.6 };
const CRACK = 0.67;
const WIND_PRESSURE = 0.5 * 1.204 * 4 ** 2;

/** Outdoor air in 1/h: the mean of calm and of 4 m/s, with one pressure indoors. */
export function outdoorAirChanges(leakage: Leakage, step: Step = silent): number {
  const { type, volume, extracted } = leakage;
  const unit = "m³/h";
  const windows = step("Ch = Qh/100^0.67", leakage.windows / 100 ** CRACK, unit, {
    where: { Qh: leakage.windows },
  });
  const envelope = step(`Co = ${ENVELOPE_LEAKS[type]}·V`, ENVELOPE_LEAKS[type] * volume, unit);
  const vents = step("Ca = Qa/10", leakage.vents / 10, unit);
  const drawn = step("Qe = ne·V", extracted * volume, unit);

  function balance(wind: number, leeward: number): { pressure: number; inflow: number } {
    const leaks = [
      ...[CP.windward, leeward].flatMap((cp) => [
        { cp, c: (windows + envelope) / 2, n: CRACK },
        { cp, c: vents / 2, n: 0.5 },
      ]),
      { cp: CP.skylight, c: leakage.skylights / 100 ** CRACK, n: CRACK },
    ];
    const flows = (p: number): number[] =>
      leaks.map(({ cp, c, n }) => c * Math.sign(cp * wind - p) * Math.abs(cp * wind - p) ** n);
    const pressure = bisect((p) => drawn - sum(flows(p)), -1e5, 100, 1e-10);
    // What enters is what is extracted and what leaks out.
    return { pressure, inflow: drawn + sum(flows(pressure), (flow) => Math.max(0, -flow)) };
  }

  const windy = balance(WIND_PRESSURE, CP.leeward);
  step("Q0 = Qe", drawn, unit);
  step("p4", windy.pressure, "Pa", {
    note: {
      en: "The indoor pressure that balances the flows at 4 m/s",
      es: "Presión interior que equilibra los caudales con 4 m/s",
    },
  });
  step("Q4 = Σ C·ΔP^n", windy.inflow, unit, {
    misprint: {
      printed: "Cp = 0.50",
      value: balance(WIND_PRESSURE, -CP.leeward).inflow,
      reason: {
        en: "the leeward side is in suction, with Cp = −0.50",
        es: "la fachada no expuesta está en depresión, con Cp = −0,50",
      },
    },
  });
  return step("n = (Q0 + Q4)/(2·V)", (drawn + windy.inflow) / (2 * volume), "1/h");
}

export const extractedAir = quantity({
  label: { en: "Air changes required by DB-HS3", es: "Renovaciones hora requeridas (DB-HS3)" },
  symbol: "ne",
  unit: "1/h",
  min: 0,
  max: 20,
});

export const ventFlow = quantity({
  label: { en: "Flow of the inlet vents at 100 Pa", es: "Caudal de los aireadores a 100 Pa" },
  symbol: "Qa",
  unit: "m³/h",
  min: 0,
});

export const infiltration = formula({
  id: "ES.LIDER_INFILTRATION",
  summary: {
    en: "Outdoor air of a building, infiltration included",
    es: "Aire exterior de un edificio, con sus infiltraciones",
  },
  notes: {
    en: "All openings are taken as on façades. Against six HULC projects this gave 0.83 to 1.01 of its rate, with vents of 10 m³/h per m² of window.",
    es: "Todos los huecos se toman en fachada. En seis proyectos de HULC dio de 0,83 a 1,01 veces su valor, con aireadores de 10 m³/h por m² de ventana.",
  },
  source: CONDITIONS.clause("4.7.4"),
  args: {
    type: buildingType,
    volume: quantity({ label: { en: "Volume", es: "Volumen" }, symbol: "V", unit: "m³", above: 0 }),
    extracted: extractedAir,
    openings: table({
      label: { en: "Windows and doors", es: "Ventanas y puertas" },
      columns: {
        area: quantity({ label: { en: "Area", es: "Área" }, unit: "m²", min: 0 }),
        permeability,
      },
    }),
    vents: ventFlow.default(0),
  },
  unit: "1/h",
  example: ["house", 250, 0.3, [[25, 27]], 250],
  compute({ openings, ...leakage }, step) {
    const windows = sum(openings, ({ area, permeability }) => area * permeability);
    return outdoorAirChanges({ ...leakage, windows, skylights: 0 }, step);
  },
});
