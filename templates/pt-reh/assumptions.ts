import type { AnyArgument } from "../../functions/formula";
import { amount, positive, share } from "../../functions/portugal/reh/arguments";
import { ANGLE_FACTORS } from "../../functions/portugal/reh/tables/solar";
import { form, heading, input, note, sheet, type Cell } from "../language";

const recalled = (argument: AnyArgument, initial: number): Cell =>
  input(argument, { initial, unconfirmed: true });
const closed = (pt: string, en: string, initial: number): Cell =>
  recalled(share("Fm,v", { en: `Time closed: ${en}`, pt }), initial);
const single = (pt: string, en: string, initial: number): Cell =>
  recalled(share("Fw,v", { en: `Single glazing: ${en}`, pt }), initial);
const efficiency = (pt: string, en: string): AnyArgument => positive("ηref", "", { en, pt });
const PRINTED = { note: "Portaria 349-B/2013, in Rodrigues (2020)" };

export const assumptions = sheet("Pressupostos", "Pressupostos", [
  note(
    "Os valores não confirmados não constam dos textos de que o Termo dispõe. Confirme no regulamento os que o seu cálculo usa, e corrija-os aqui.",
  ),
  heading("Fração de tempo com as proteções móveis ativadas no verão"),
  form({
    closedNorth: closed("Norte", "north", 0),
    closedNorthSides: closed("Nordeste e noroeste", "north-east, north-west", 0.4),
    closedEastWest: closed("Este e oeste", "east, west", 0.6),
    closedSouthSides: closed("Sudeste e sudoeste", "south-east, south-west", 0.7),
    closedSouth: closed("Sul", "south", 0.6),
    closedHorizontal: closed("Horizontal", "horizontal", 0.9),
  }),
  heading("Seletividade angular do vidro simples no verão"),
  form({
    singleNorth: single("Norte", "north", ANGLE_FACTORS.single.N),
    singleSouth: single("Sul", "south", ANGLE_FACTORS.single.S),
    singleOther: single("Outras orientações verticais", "other", ANGLE_FACTORS.single.other),
  }),
  heading("Sombreamento pelos ângulos"),
  form({
    revealCap: recalled(
      share("Fo·Ff", { en: "Largest product, for the reveal", pt: "Máximo, pelo contorno do vão" }),
      0.9,
    ),
    summerHorizon: recalled(share("Fh", { en: "Horizon in summer", pt: "Horizonte no verão" }), 1),
  }),
  heading("Inércia: massa superficial útil máxima"),
  form({
    envelopeMassCap: recalled(
      amount("Msi", "kg/m²", {
        en: "Largest mass: envelope",
        pt: "Elementos da envolvente e do solo",
      }),
      150,
    ),
    internalMassCap: recalled(
      amount("Msi", "kg/m²", { en: "Largest mass: internal", pt: "Elementos interiores" }),
      300,
    ),
  }),
  heading("Envolvente de referência"),
  form({
    groundReferenceU: recalled(
      positive("Uref", "W/(m²·°C)", {
        en: "Reference U on the ground",
        pt: "Elementos em contacto com o solo",
      }),
      0.5,
    ),
    balconyReferencePsi: recalled(
      amount("ψref", "W/(m·°C)", { en: "Reference ψ of a balcony", pt: "Fachada com varanda" }),
      0.5,
    ),
  }),
  heading("Sistemas de referência e por defeito (Portaria 349-B/2013, Tabela I.03)"),
  form({
    boilerReference: input(efficiency("Caldeira ou esquentador", "Boiler"), {
      initial: 0.89,
      ...PRINTED,
    }),
    coolingReference: input(efficiency("Arrefecimento (por defeito)", "Cooling"), {
      initial: 3,
      ...PRINTED,
    }),
    resistanceReference: recalled(
      efficiency("Resistência elétrica (aquecimento por defeito)", "Resistance"),
      1,
    ),
    storageReference: recalled(efficiency("Termoacumulador", "Storage heater"), 0.95),
    heatPumpReference: recalled(efficiency("Bomba de calor, aquecimento", "Heat pump, heating"), 3),
    waterHeatPumpReference: recalled(
      efficiency("Bomba de calor, AQS", "Heat pump, hot water"),
      2.8,
    ),
  }),
]);
