import { atMost, formula, keyword, refuse, rowNumber, sum, table } from "../../formula";
import { boundary, floorArea, lossFactor, positive, region, size, winterZone } from "./arguments";
import { PORTARIA_349_B } from "./source";
import { HIGH_BTR, REFERENCE } from "./tables/conventions";
import { MAXIMUM_U, MAXIMUM_U_SOURCE, REFERENCE_U, REFERENCE_U_SOURCE } from "./tables/u-values";
import { BLANK_BTR, btrOf } from "./transmission";

const U_UNIT = "W/(m²·°C)";
const ZONE_COLUMNS = { I1: 0, I2: 1, I3: 2 };
const ELEMENT = { en: "Element", pt: "Elemento" };
const ELEMENTS = {
  vertical: {},
  horizontal: {},
  vertical_low_btr: { pt: "vertical, btr baixo" },
  horizontal_low_btr: { pt: "horizontal, btr baixo" },
  window: { pt: "vão envidraçado", aliases: ["janela", "vão"] },
};
const site = { zone: winterZone, region: region.default("continente") };

const referenceU = (
  element: keyof typeof ELEMENTS,
  zone: keyof typeof ZONE_COLUMNS,
  region: string,
): number => REFERENCE_U[region === "continente" ? region : "islands"][element][ZONE_COLUMNS[zone]];

export const uref = formula({
  id: "PT.REH_UREF",
  summary: {
    en: "Reference U-value, from 2016",
    pt: "Coeficiente de transmissão térmica de referência, desde 2016",
  },
  notes: {
    en: "low_btr is towards a space or building with btr ≤ 0.7.",
    pt: "btr baixo: em contacto com ENU ou edifício com btr ≤ 0,7.",
  },
  source: REFERENCE_U_SOURCE,
  args: { element: keyword({ label: ELEMENT, options: ELEMENTS }), ...site },
  unit: U_UNIT,
  example: ["vertical", "I1"],
  compute: ({ element, zone, region }, step) =>
    step("Uref", referenceU(element, zone, region), U_UNIT),
});

export const umax = formula({
  id: "PT.REH_UMAX",
  summary: {
    en: "Maximum U-value for dwellings, from July 2021",
    pt: "Coeficiente de transmissão térmica máximo em habitação, desde julho de 2021",
  },
  notes: {
    en: "bridge is a planar thermal bridge, and low_btr is btr ≤ 0.7.",
    pt: "PTP: ponte térmica plana. btr baixo: btr ≤ 0,7.",
  },
  source: MAXIMUM_U_SOURCE,
  args: {
    element: keyword({
      label: ELEMENT,
      options: {
        ...ELEMENTS,
        vertical_bridge_ext: { pt: "PTP vertical, exterior" },
        vertical_bridge_high_btr: { pt: "PTP vertical, btr alto" },
        vertical_bridge_low_btr: { pt: "PTP vertical, btr baixo" },
        horizontal_bridge_ext: { pt: "PTP horizontal, exterior" },
        horizontal_bridge_high_btr: { pt: "PTP horizontal, btr alto" },
        horizontal_bridge_low_btr: { pt: "PTP horizontal, btr baixo" },
      },
    }),
    ...site,
  },
  unit: U_UNIT,
  example: ["vertical", "I2"],
  compute: ({ element, zone, region }, step) =>
    step<number>("Umax", MAXIMUM_U[region][element][ZONE_COLUMNS[zone]], U_UNIT),
});

const JUNCTIONS = {
  psi_corner: "corner",
  psi_frame: "frame",
  psi_shutter: "shutter",
  psi_slab: "slab",
} as const;
const isJunction = (kind: string): kind is keyof typeof JUNCTIONS => kind in JUNCTIONS;

const elements = table({
  label: { en: "Elements and linear bridges", pt: "Elementos e pontes térmicas lineares" },
  columns: {
    kind: keyword({
      label: { en: "Kind", pt: "Tipo" },
      options: {
        wall: { pt: "parede" },
        roof: { pt: "cobertura" },
        floor: { pt: "pavimento" },
        window: ELEMENTS.window,
        psi_corner: { pt: "PTL cunhal" },
        psi_frame: { pt: "PTL caixilharia" },
        psi_shutter: { pt: "PTL caixa de estore" },
        psi_slab: { pt: "PTL laje" },
      },
    }),
    boundary,
    size,
    btr: lossFactor.optional(),
  },
  check({ kind, boundary }) {
    if (boundary === "ground" && (kind === "window" || isJunction(kind))) {
      refuse({
        en: `${kind} cannot be on "ground"; expected ext, enu or adj`,
        pt: `${kind} não pode estar no "solo"; espera-se exterior, ENU ou adjacente`,
      });
    }
  },
});

function refuseGround(row: object): never {
  refuse(
    {
      en: `is missing, and row ${rowNumber(row)} is on the ground; expected a number > 0`,
      pt: `está em falta, e a linha ${rowNumber(row)} está no solo; espera-se um número > 0`,
    },
    "groundU",
  );
}

export const htrRef = formula({
  id: "PT.REH_HTR_REF",
  summary: {
    en: "Transmission coefficient of the reference building",
    pt: "Coeficiente de transferência de calor por transmissão de referência",
  },
  notes: {
    en: `${BLANK_BTR.en} Doors count as the element that holds them. psi_slab is any junction of the façade with a floor, roof or balcony; its 0.50 is unconfirmed for a balcony.`,
    pt: `${BLANK_BTR.pt} As portas contam como o elemento onde estão. PTL laje é qualquer ligação da fachada com pavimento, cobertura ou varanda; na varanda, o valor 0,50 não está confirmado.`,
  },
  source: PORTARIA_349_B.clause("Tabelas I.01, I.02"),
  args: {
    elements,
    zone: site.zone,
    floorArea,
    region: site.region,
    groundU: positive("Uref,solo", U_UNIT, {
      en: "Reference U-value on the ground",
      pt: "Coeficiente de referência em contacto com o solo",
    }).optional(),
  },
  unit: "W/°C",
  example: [
    [
      ["wall", "ext", 53.22, 1],
      ["window", "ext", 16.05, 1],
      ["psi_frame", "ext", 61.4, 1],
    ],
    "I1",
    80.1,
  ],
  compute({ elements, zone, floorArea, region, groundU }, step) {
    const u = (element: keyof typeof ELEMENTS): number => referenceU(element, zone, region);

    const uncorrected = sum(elements, (row) => {
      const { kind, boundary, size } = row;
      const [symbol, btr] = [`H${rowNumber(row)}`, btrOf(row, step)];
      const isLow = atMost(btr, HIGH_BTR);
      if (isJunction(kind)) {
        if (boundary === "adj" || isLow) {
          const note = {
            en: "A linear bridge counts only on the exterior, or towards a space with btr > 0.7",
            pt: "Uma ponte térmica linear só conta no exterior, ou em ENU com btr > 0,7",
          };
          return step(symbol, 0, "W/°C", { note });
        }
        const where = { ψref: REFERENCE.psi[JUNCTIONS[kind]], B: size, btr };
        return step(`${symbol} = ψref·B·btr`, where.ψref * size * btr, "W/°C", { where });
      }
      const lie = kind === "wall" ? "vertical" : "horizontal";
      const element = kind === "window" ? kind : isLow ? (`${lie}_low_btr` as const) : lie;
      const Uref = boundary === "ground" ? (groundU ?? refuseGround(row)) : u(element);
      return step(`${symbol} = Uref·A·btr`, Uref * size * btr, "W/°C", {
        where: { Uref, A: size, btr },
        source: REFERENCE_U_SOURCE,
      });
    });

    const glazed = sum(elements, (row) =>
      row.kind === "window" && row.boundary === "ext" ? row.size : 0,
    );
    const excess = step(
      "ΔA = max(0, Aw − 0.2·Ap)",
      Math.max(0, glazed - REFERENCE.glazedShare * floorArea),
      "m²",
      {
        where: { Aw: glazed },
        note: {
          en: "Glazing above 20 % of the floor area becomes wall",
          pt: "O envidraçado acima de 20 % da área de pavimento passa a parede",
        },
      },
    );
    const where = { ΣH: uncorrected, Uw: u("window"), Uop: u("vertical") };
    return step(
      "Htr,ref = ΣH − ΔA·(Uw − Uop)",
      uncorrected - excess * (where.Uw - where.Uop),
      "W/°C",
      { where },
    );
  },
});
