import { formula, keyword } from "../../formula";
import { colour } from "./arguments";
import { RCCTE } from "./source";
import { GLASSES, PROTECTIONS } from "./tables/solar-factors";

const namesOf = <Key extends string>(
  rows: Record<Key, { pt: string }>,
): Record<Key, { pt: string }> =>
  Object.fromEntries(
    Object.entries<{ pt: string }>(rows).map(([key, { pt }]) => [key, { pt }]),
  ) as Record<Key, { pt: string }>;

const COLOURS = ["light", "medium", "dark"];

export const solarFactor = formula({
  id: "PT.RCCTE_SOLAR_FACTOR",
  summary: {
    en: "Solar factor of glazing with its protection",
    pt: "Factor solar de um envidraçado com a sua protecção",
  },
  notes: {
    en: "Venetian blinds take their one printed value in any colour. Tinted double glass is divided by 0.85, as printed.",
    pt: "Os estores venezianos tomam o único valor impresso em qualquer cor. O vidro duplo colorido divide-se por 0,85, como impresso.",
  },
  source: RCCTE.clause("Annex VI, 4"),
  args: {
    protection: keyword({
      label: { en: "Protection", pt: "Protecção solar" },
      options: { none: { pt: "nenhuma" }, ...namesOf(PROTECTIONS) },
    }),
    colour,
    glass: keyword({ label: { en: "Glass", pt: "Vidro" }, options: namesOf(GLASSES) }),
  },
  unit: "",
  example: ["int_slatted_blind", "medium", "single_bronze_5"],
  compute({ protection, colour, glass }, step) {
    const bare = (): number =>
      step("Sv", GLASSES[glass].factor, "", { source: RCCTE.clause("Quadro VI.9") });
    if (protection === "none") return bare();

    const row = PROTECTIONS[protection];
    const byColour = glass.startsWith("double") ? row.double : row.single;
    const withClear = step("S′", byColour[COLOURS.indexOf(colour)] ?? byColour[0], "", {
      source: RCCTE.clause("Quadro VI.8"),
    });
    if (glass === "single_clear" || glass === "double_clear") return withClear;
    if (!("opaque" in row)) return step("S = S′·Sv/0.85", (withClear * bare()) / 0.85);
    return step("S = S′", withClear, "", {
      misprint: {
        printed: "S = Sv (Quadro VI.9)",
        value: GLASSES[glass].factor,
        reason: {
          en: "a closed opaque shutter cannot have the factor of bare glass",
          pt: "uma protecção opaca fechada não pode ter o factor do vidro nu",
        },
      },
    });
  },
});
