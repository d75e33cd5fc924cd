import * as arg from "../../functions/australia/nathers/arguments";
import { fraction } from "../../functions/formula";
import {
  heading,
  input,
  note,
  result,
  sheet,
  table,
  verdict,
  warning,
  type Block,
  type Cells,
} from "../language";
import {
  location,
  matches,
  millimetres,
  orientation,
  uniqueName,
  words,
} from "../nathers-parts/inputs";
import { SIMULATED } from "./dwelling";

const IN_GARAGE =
  'COUNTIFS([rooms.name], "="&[@room], [rooms.type], "garage")+COUNTIFS([rooms.name], "="&[@room], [rooms.type], "garage-conditioned")>0';

const schedule = (name: string, added: Cells = {}): Block =>
  table(
    name,
    {
      room: location,
      type: input(words("Window ID"), {
        width: 10,
        rules: [{ holds: `${matches("windowTypes.id", "type")}>0`, message: "unknown ID" }],
      }),
      number: uniqueName("Window no.", name, "number", 8),
      height: millimetres("Height"),
      width: millimetres("Width"),
      opening: arg.opening,
      knownShare: input(fraction({ label: { en: "Opening, if known" } }).optional(), {
        percent: true,
      }),
      share: result(
        "Opening",
        `IF(${IN_GARAGE}, 0, IF([@knownShare]="", TERMO.AU.NATHERS_OPENING_SHARE([@opening]), [@knownShare]))`,
        { percent: true, decimals: 0 },
      ),
      orientation,
      surface: input(words("Surface in the model"), {
        width: 17,
        when: SIMULATED,
        rules: [
          { holds: `${matches("modelSurfaces.name", "surface")}>0`, message: "unknown surface" },
        ],
      }),
      ...added,
    },
    { optional: true },
  );

export const windows = sheet("Windows", "Windows and glazed doors", [
  heading("Window and glazed door type and performance"),
  note(
    "Values are for the whole window. For a substitute of the same opening type, add the values that were specified (8.5).",
  ),
  table(
    "windowTypes",
    {
      id: uniqueName("Window ID", "windowTypes", "id", 15),
      description: input(words("Window description").optional(), { width: 26 }),
      uValue: input(arg.windowU, { label: "Maximum U-value" }),
      shgc: arg.shgc,
      specifiedU: input(arg.windowU.optional(), { label: "Specified U-value" }),
      specifiedShgc: input(arg.shgc, { label: "Specified SHGC", when: '[@specifiedU]<>""' }),
      substituteOk: verdict(
        "Substitute",
        "TERMO.AU.NATHERS_WINDOW_SUBSTITUTE_OK([@specifiedU], [@specifiedShgc], [@uValue], [@shgc])",
        { when: '[@specifiedU]<>""' },
      ),
    },
    { optional: true },
  ),
  warning("substitutesOk", {
    holds: "COUNTIF([windowTypes.substituteOk], [windowTypes.substituteOk#no])=0",
    message:
      "A substitute needs a U-value no lower than that specified, and an SHGC within 5 % of it.",
    at: "windowTypes",
  }),
  heading("Window and glazed door schedule"),
  note(
    "Enter a door's glazed part as a window; under 25 % it may be left out (8.3). A garage's windows do not open (8.2). TERMO.AU.NATHERS_OPENABILITY gives a combination window's opening.",
  ),
  schedule("windows", {
    head: input(millimetres("Head height"), {
      when: SIMULATED,
      rules: [{ holds: "[@head]>=[@height]", message: "head below height" }],
    }),
  }),
  heading("Roof window schedule"),
  schedule("roofWindows"),
]);
