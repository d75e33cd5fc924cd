import { formula, quantity, type Argument, type Text } from "../../formula";
import { bedrooms } from "./arguments";
import { INI_R } from "./source";

const tap = (symbol: string, label: Text): Argument<number> =>
  quantity({ label, symbol, unit: "L/min", above: 0 });

export const waterUse = formula({
  id: "BR.INIR_WATER",
  summary: { en: "Water that a dwelling uses", pt: "Consumo de água da unidade habitacional" },
  notes: {
    en: "A fitting left out takes the reference's flow. For a flush valve, give its L/min × 0.08.",
    pt: "Um dispositivo omitido adota a vazão de referência. Para válvula de descarga, informe L/min × 0,08.",
  },
  source: INI_R.clause("Annex F, equations F.2 and F.3, Tables F.1 to F.3"),
  args: {
    bedrooms,
    toilet: quantity({
      label: { en: "Toilet, each flush", pt: "Bacia sanitária, por descarga" },
      symbol: "QBS",
      unit: "L",
      above: 0,
    }).default(6.8),
    basin: tap("QTL", { en: "Basin tap", pt: "Torneira de lavatório" }).default(9),
    laundry: tap("QTT", { en: "Laundry tap", pt: "Torneira de tanque" }).default(15),
    shower: tap("QCH", { en: "Shower", pt: "Chuveiro" }).default(15),
    kitchen: tap("QTC", { en: "Kitchen tap", pt: "Torneira da pia da cozinha" }).default(12),
  },
  unit: "L/yr",
  example: [2],
  compute({ bedrooms, toilet, basin, laundry, shower, kitchen }, step) {
    const persons = step("N = 2·Ndorm", 2 * bedrooms);
    const daily = step(
      "q = 5·QBS + 5·QTL + QTT + 8·QCH + 4·QTC",
      5 * toilet + 5 * basin + laundry + 8 * shower + 4 * kitchen,
      "L/day",
    );
    return step("Cágua = 365·N·q", 365 * persons * daily, "L/yr");
  },
});
