import { waterConsumption, waterOccupants } from "../../functions/brazil/inic";
import { floorArea } from "../../functions/brazil/inic/arguments";
import { flag, quantity } from "../../functions/formula";
import { form, heading, input, note, result, sheet, table } from "../language";
import { SHARE } from "./common";

const RATED = "[waterRated=yes]";
const LITRES = { unit: "L/ano", decimals: 0 };
const { use, persons, urinals, toilet, urinal, basin, shower, kitchen } = waterConsumption.args;
const when = RATED;

export const waterSheet = sheet("Uso racional de água", "Uso racional de água (informativo)", [
  heading("Dispositivos"),
  form({
    waterRated: flag({ label: { en: "Rate water use", pt: "Avaliar o consumo de água" } }).default(
      false,
    ),
    hasUrinals: input(urinals, { when }),
    flushValves: input(
      flag({
        label: { en: "WCs have flush valves", pt: "Bacias com válvula de descarga" },
      }).default(false),
      { when, note: "Referência: 102 L/min por 0,08 min" },
    ),
    toiletFlow: input(toilet, { when, unit: "L/fluxo", note: "Com válvula: L/min × 0,08" }),
    urinalFlow: input(urinal, { when }),
    basinFlow: input(basin, { when }),
    showerFlow: input(shower, { when }),
    kitchenFlow: input(kitchen, { when }),
    nonPotable: input(
      quantity({
        label: { en: "Non-potable supply", pt: "Oferta de água não potável" },
        unit: "L/ano",
        min: 0,
      }).default(0),
      { when },
    ),
  }),
  heading("Ocupação"),
  note(
    "Ocupantes em branco: a área pela densidade da Tabela F.4. Para tipologia não listada, escolha a mais próxima e informe os ocupantes.",
  ),
  table(
    "waterUses",
    {
      use,
      area: input(floorArea, { when: '[@persons] = ""' }),
      smallHotel: input(waterOccupants.args.smallHotel.optional(), { when: "[@use=hotel]" }),
      persons: persons.optional(),
      occupants: result(
        "Ocupantes adotados",
        'IF([@persons] = "", TERMO.BR.INIC_OCCUPANTS([@use], [@area], [@smallHotel]), [@persons])',
        { decimals: 1 },
      ),
      reference: result(
        "Referência",
        "TERMO.BR.INIC_WATER([@use], [@occupants], [hasUrinals], IF([flushValves=yes], 102 * 0.08, 6.8))",
        LITRES,
      ),
      real: result(
        "Real",
        "TERMO.BR.INIC_WATER([@use], [@occupants], [hasUrinals], [toiletFlow], [urinalFlow], [basinFlow], [showerFlow], [kitchenFlow])",
        LITRES,
      ),
    },
    { when },
  ),
  heading("Resultado"),
  form({
    referenceWater: result("Consumo de referência", "SUM([waterUses.reference])", {
      ...LITRES,
      when,
    }),
    realWater: result(
      "Consumo real de água potável",
      "MAX(0, SUM([waterUses.real]) - [nonPotable])",
      { ...LITRES, when },
    ),
    waterReduction: result(
      { en: "Saving of drinking water", pt: "Redução de água potável" },
      "TERMO.BR.INI_RED([referenceWater], [realWater])",
      { ...SHARE, when, strong: true, note: "INI-C, equação F.1" },
    ),
  }),
]);
