import * as arg from "../../functions/australia/nathers/arguments";
import { count, fraction, quantity } from "../../functions/formula";
import { form, heading, input, note, result, sheet, table } from "../language";
import {
  addedR,
  location,
  oneOf,
  orientation,
  size,
  words,
  yesOrNo,
} from "../nathers-parts/inputs";
import { CLASS } from "./site";
import { basis, evidence, surveyed, surveyedColumns } from "./surveyed";

const INSULATION = { argument: addedR, needs: ["hasDefaults"] };

const altered = input(arg.year.optional(), { label: "Year if altered (documented)" });

const tabled = (element: string): string =>
  `TERMO.AU.NATHERS_DEFAULT_R(${CLASS}, [state], [nccZone], IF([@altered]<>"", [@altered], IF([built]="", "", [built])), ${element})`;

const SUSPENDED = `IF([buildingClass=house], "floor",
  IF([@below=subfloor-enclosed|unconditioned], "floor-enclosed", "floor-open")&IF([@covering=carpet], "-carpet", ""))`;

const FLOOR_R = `IF([@seen=batts], 2, IF([@seen=boards], 1, IF([@below=neighbour|conditioned], 0,
  IF([@construction=waffle-pod], 0.56, ${tabled(`IF([@construction=slab], "slab", ${SUSPENDED})`)}))))`;

export const floors = sheet("Floors", "6 Floors", [
  form({
    lowestFloor: oneOf("Lowest floor", ["slab", "subfloor", "open", "upper-storey"]),
    storey: input(count({ label: { en: "Apartment's floor number" }, min: 1, max: 150 }), {
      when: "[lowestFloor=upper-storey]",
    }),
  }),
  surveyed({
    floorHeight: {
      argument: quantity({
        label: { en: "Its height above the ground" },
        unit: "m",
        min: 0,
        max: 500,
      }),
      otherwise:
        "TERMO.AU.NATHERS_FLOOR_HEIGHT(IF([lowestFloor=upper-storey], [storey], [lowestFloor]))",
    },
  }),
  heading("Floors"),
  note(
    "Insulation that is seen but unrated is R2.0 as batts and R1.0 as boards (6.11). If it is seen that there is none, type 0. Termo takes a floor over an unconditioned room as one over an enclosed subfloor.",
  ),
  table(
    "floors",
    {
      room: location,
      construction: oneOf("Construction", ["slab", "waffle-pod", "suspended"]),
      below: oneOf("Below it", [
        "ground",
        "neighbour",
        "subfloor-enclosed",
        "subfloor-open",
        "subfloor-very-open",
        "outdoor-air",
        "conditioned",
        "unconditioned",
      ]),
      covering: oneOf("Covering", ["carpet", "tile", "vinyl", "timber", "other", "none"]),
      basis,
      altered,
      seen: oneOf("Seen, unrated", ["batts", "boards"]).optional(),
      ...surveyedColumns("insulation", {
        ...INSULATION,
        otherwise: FLOOR_R,
        needsDocument: "AND([@below=ground], [@insulation]>0)",
      }),
    },
    {
      rules: [
        { holds: "[@below=ground]<>[@construction=suspended]", message: "only slabs on ground" },
        {
          holds: "OR(NOT([@construction=waffle-pod]), [@basis=documented])",
          message: "needs a document",
        },
        { holds: 'OR([@seen]="", [@construction=suspended])', message: "slab is not seen" },
      ],
    },
  ),
  evidence("floors", "Floor type, insulation, two coverings"),
]);

export const walls = sheet("Walls", "7 Walls", [
  form({
    wallColour: input(arg.colour, { label: "Dominant external colour" }),
    wallAbsorptance: result("Solar absorptance", "TERMO.AU.NATHERS_ABSORPTANCE([wallColour])"),
  }),
  note(
    "Only a document overrides a wall's default insulation (7.5), unless it can be seen that there is none (3.8). Corridors, lifts and enclosed stairs count as neighbours (Table 7).",
  ),
  table("walls", {
    room: location,
    construction: oneOf("Construction", ["framed", "masonry", "masonry-furred", "concrete-furred"]),
    beyond: oneOf("Beyond it", ["outdoors", "neighbour", "ground", "roof-space"]),
    orientation,
    area: size("Area", "m²"),
    basis,
    altered,
    ...surveyedColumns("insulation", {
      ...INSULATION,
      otherwise: `IF([@beyond=neighbour], 0, ${tabled('IF([buildingClass=house], "wall", "wall-"&[@construction])')})`,
      needsDocument: "[@insulation]>0",
    }),
  }),
  evidence("walls", "Each wall type, and neighbours"),
]);

const HAS_ROOF = "[hasRoof=yes]";

export const ceilings = sheet("Ceilings", "9 Ceilings and roofs", [
  heading("Roof"),
  form({
    hasRoof: yesOrNo("The dwelling has a roof").default(true),
    roofColour: input(arg.colour, { when: HAS_ROOF }),
    roofAbsorptance: result("Solar absorptance", "TERMO.AU.NATHERS_ABSORPTANCE([roofColour])", {
      when: HAS_ROOF,
    }),
    roofShape: input(oneOf("Shape", ["hip", "gable", "single-pitch", "no-attic"]), {
      when: HAS_ROOF,
    }),
    roofSurface: input(oneOf("Surface", ["continuous", "discontinuous"]), {
      when: HAS_ROOF,
      note: "Tiles without sarking are discontinuous",
    }),
    roofVentilation: input(
      oneOf("Ventilation of the roof space", ["minimal", "natural", "mechanical"]),
      { when: `AND(${HAS_ROOF}, NOT([roofShape=no-attic]))`, note: "Table 17" },
    ),
  }),
  surveyed({
    gaps: {
      argument: fraction({ label: { en: "Ceiling insulation missing" } }),
      otherwise: '"moderate"',
      convert: (share) => `TERMO.AU.NATHERS_INSULATION_LOSS(${share})`,
      when: HAS_ROOF,
      percent: true,
      width: 15,
    },
  }),
  heading("Ceilings"),
  table("ceilings", {
    room: location,
    above: oneOf("Above it", ["roof-space", "roof", "neighbour", "internal"]),
    area: size("Area", "m²"),
    basis,
    altered,
    ...surveyedColumns("insulation", {
      ...INSULATION,
      otherwise: `IF([@above=neighbour|internal], 0, ${tabled('"roof"')})`,
    }),
  }),
  heading("Ceiling penetrations"),
  table(
    "penetrations",
    {
      room: location,
      kind: oneOf("Type", ["exhaust-fan", "rangehood", "vent", "chimney", "unsealed-downlight"]),
      quantity: count({ label: { en: "Quantity" }, min: 1 }),
      basis,
      ...surveyedColumns("bare", {
        argument: size("Uninsulated, each", "m²"),
        otherwise:
          "IF([@kind=chimney], TERMO.AU.NATHERS_PENETRATION_AREA(500, 350), TERMO.AU.NATHERS_PENETRATION_AREA(IF([@kind=unsealed-downlight], 90, 250)))",
        decimals: 3,
      }),
    },
    { optional: true },
  ),
  heading("Ceiling fans"),
  table(
    "fans",
    {
      room: location,
      model: input(words("Description").optional(), { width: 16 }),
      ...surveyedColumns("diameter", {
        argument: size("Diameter", "mm"),
        otherwise: "1200",
        decimals: 0,
      }),
    },
    { optional: true },
  ),
  evidence("ceilings", "Roof colour, insulation, each fan"),
]);
