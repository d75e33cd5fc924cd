import {
  keysOf,
  nonNegative,
  oneOf,
  positive,
  share,
} from "../../functions/australia/ncc/arguments";
import { airR, frameFraction, materialR, totalR } from "../../functions/australia/ncc/resistance";
import { MATERIALS } from "../../functions/australia/ncc/tables/fabric";
import { heading, input, note, result, table } from "../language";
import { countOf, echo, lookUp, nameFrom, nccSheet, sumOf, uniqueName, words } from "../ncc-parts";

const RESISTANCE = { unit: "m²K/W", decimals: 3 };
const given = (...keys: string[]): string => keys.map((key) => `([@${key}]<>"")`).join("+");

/** The rule for timber is wrong for metal, whose effective R must be stated. */
const nonMetals = keysOf(MATERIALS).filter((key) => key !== "steel" && key !== "aluminium");

export const buildUps = nccSheet(
  "R-Value Calculator",
  "Façade: Total R-Value of Walls, Roofs and Floors",
  "Materials and air spaces: NCC 2022, Tables S36C2a to m, with pine framing from the 2019 handbook.",
  [
    heading("Constructions"),
    table(
      "buildUps",
      {
        name: uniqueName("Construction", "buildUps", "name", [
          { holds: `${countOf("layers.buildUp", "name")}>0`, message: "has no layers" },
        ]),
        direction: airR.args.direction,
        outer: totalR.args.outer,
        inner: input(nonNegative("Inner film", "Rsi", "m²K/W"), {
          note: "0.12 on a wall; on a flat surface 0.11 for heat flowing up and 0.16 down.",
        }),
        total: result(
          "Total R-Value",
          `[@outer]+${sumOf("layerValues.bridged", "layerValues.name", "name")}+[@inner]`,
          RESISTANCE,
        ),
      },
      { optional: true },
    ),
    heading("Layers"),
    note(
      "Give a material and its thickness, an air space, or an R-Value. A bridged layer also takes a frame or a share, and the bridge's material or R-Value. For steel framing, state the effective R by AS/NZS 4859.2.",
    ),
    table(
      "layers",
      {
        buildUp: nameFrom(words("Construction"), "buildUp", "buildUps.name"),
        material: materialR.args.material.optional(),
        thickness: input(materialR.args.thickness, {
          when: `${given("material", "bridgeMaterial")}>0`,
        }),
        air: airR.args.space.optional(),
        stated: positive("Stated R-Value", undefined, "m²K/W").optional(),
        frame: { ...nameFrom(words("Frame").optional(), "frame", "frames.name"), width: 12 },
        share: input(share("Share of the bridge", undefined, { above: 0 }).optional(), {
          percent: true,
          decimals: 1,
        }),
        bridgeMaterial: oneOf("Thermal Bridge", nonMetals).optional(),
        bridgeStated: positive("R-Value of the bridge", undefined, "m²K/W").optional(),
      },
      {
        optional: true,
        rules: [
          { holds: `${given("material", "air", "stated")}=1`, message: "give one of three" },
          {
            holds: `AND(${given("frame", "share")}<2, ${given("frame", "share")}=${given("bridgeMaterial", "bridgeStated")})`,
            message: "check the bridge",
          },
        ],
      },
    ),
    heading("Frames"),
    table(
      "frames",
      {
        name: uniqueName("Frame", "frames", "name"),
        ...frameFraction.args,
        fraction: result(
          "Share of framing",
          "TERMO.AU.NCC_FRAME_FRACTION([@spacing], [@studWidth], [@height], [@horizontals], [@horizontalHeight])",
          { percent: true, decimals: 2 },
        ),
      },
      { optional: true },
    ),
    heading("R-Value of Each Layer"),
    table(
      "layerValues",
      {
        name: echo("Construction", "buildUp"),
        own: result(
          "Layer",
          `IF([@material]<>"", TERMO.AU.NCC_MATERIAL_R([@material], [@thickness]),
            IF([@air]<>"", TERMO.AU.NCC_AIR_R([@air], ${lookUp("buildUps.direction", "buildUps.name", "buildUp")}), [@stated]))`,
          RESISTANCE,
        ),
        bridge: result(
          "Bridge",
          'IF([@bridgeMaterial]="", [@bridgeStated], TERMO.AU.NCC_MATERIAL_R([@bridgeMaterial], [@thickness]))',
          {
            ...RESISTANCE,
            when: `${given("frame", "share")}>0`,
            otherwise: "",
          },
        ),
        fraction: result(
          "Share of the bridge",
          `IF([@frame]="", N([@share]), ${sumOf("frames.fraction", "frames.name", "frame")})`,
          { percent: true, decimals: 2 },
        ),
        bridged: result(
          "With its bridge",
          "TERMO.AU.NCC_TOTAL_R([@own:fraction], 0, 0)",
          RESISTANCE,
        ),
      },
      { follows: "layers" },
    ),
  ],
);
