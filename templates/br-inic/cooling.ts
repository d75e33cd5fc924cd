import { capacity, efficiency, fanPower } from "../../functions/brazil/inic/arguments";
import { count, flag, fraction, keyword } from "../../functions/formula";
import { form, heading, input, note, result, sheet, table } from "../language";
import { carrier, CLASS, classLimits, ENERGY, SHARE, term, words, yearly } from "./common";
import { HAS_LOAD, SIMULATED } from "./routes";

const cooling = keyword({
  label: { en: "Air conditioning", pt: "Condicionamento de ar" },
  options: {
    designed: { pt: "com projeto" },
    external: { pt: "consumo simulado" },
    none: { pt: "sem sistema" },
    unrated: { pt: "não avaliado" },
  },
});

const rating = keyword({
  label: { en: "Rating", pt: "Índice" },
  options: {
    cop: { pt: "COP" },
    idrs: { pt: "IDRS" },
    cspf: { pt: "CSPF" },
    splv: { pt: "SPLV" },
    k_air: { pt: "fator K, a ar" },
    k_water: { pt: "fator K, a água" },
  },
});

export const heated = flag({
  label: { en: "The building is heated", pt: "Há aquecimento ambiental" },
});

export const HAS_EQUIPMENT = "[cooling=designed|external]";
export const COOLING_IS_RATED = `AND(${HAS_LOAD}, NOT([cooling=unrated]))`;
const DESIGNED = "[cooling=designed]";
const EXTERNAL = "[cooling=external]";
const HEATED = "[heated=yes]";
const HEATING_IS_TYPED = `AND(${HEATED}, NOT(${SIMULATED}))`;
const IS_SMALL = "[@rating=cop|idrs|cspf]";
const RATIO = { unit: "W/W", decimals: 3 };

export const coolingSheet = sheet("Ar-condicionado", "Condicionamento de ar", [
  heading("Sistema"),
  form({
    cooling: input(cooling.default("designed"), {
      rules: [{ holds: `OR(NOT(${EXTERNAL}), [route=typed])`, message: "Exige cargas digitadas" }],
      note: "Sem sistema: CEER de 2,6",
    }),
    fanPower: input(fanPower.default(0), {
      when: DESIGNED,
      note: "Sem os ventiladores já incluídos num sistema acima de 17,6 kW",
    }),
    externalCooling: input(yearly("Simulated consumption", "Consumo de refrigeração simulado"), {
      when: EXTERNAL,
    }),
    unmetHours: input(
      fraction({ label: { en: "Unmet hours", pt: "Horas não atendidas, até 10 %" }, max: 0.1 }),
      { when: EXTERNAL, ...SHARE },
    ),
  }),
  heading("Equipamentos"),
  note(
    "Até 17,6 kW: COP (janela ou rotação fixa), IDRS ou CSPF. Acima: o SPLV da planilha oficial, ou a eficiência do equipamento com o fator K.",
  ),
  table(
    "coolers",
    {
      name: {
        ...words("Equipment", "Equipamento"),
        rules: [{ holds: "COUNTIF([coolers.name], [@name]) = 1", message: "Repetido" }],
      },
      units: count({ label: { en: "Units", pt: "Unidades" }, min: 1 }),
      capacity: input(capacity, { label: "Capacidade de cada" }),
      rating: input(rating, {
        when: DESIGNED,
        rules: [
          { holds: `${IS_SMALL} = ([@capacity] <= 17.6)`, message: "Não serve a esta capacidade" },
        ],
      }),
      value: input(efficiency, { when: DESIGNED, symbol: undefined }),
      installed: result("Capacidade total", "[@units] * [@capacity]", { unit: "kW", decimals: 1 }),
      efficiency: result(
        "Eficiência de cálculo",
        `IF(${IS_SMALL}, TERMO.BR.INIC_CEER([@rating], [@value], 0), IF([@rating=splv], [@value],
        TERMO.BR.INIC_CEER_K([@value], [zone], IF([@rating=k_air], "air", "water"))))`,
        { ...RATIO, when: DESIGNED },
      ),
    },
    { when: HAS_EQUIPMENT },
  ),
  heading("Classificação do condicionamento de ar"),
  form({
    meanEfficiency: result(
      "Eficiência ponderada pela capacidade",
      "SUMPRODUCT([coolers.installed], [coolers.efficiency]) / SUM([coolers.installed])",
      { ...RATIO, when: DESIGNED, otherwise: 2.6 },
    ),
    freshAirPower: term("Renovação de ar considerada", "[fanPower]", DESIGNED, {
      unit: "W",
      decimals: 0,
    }),
    systemEfficiency: result(
      "Coeficiente de eficiência do sistema",
      'TERMO.BR.INIC_CEER("weighted", [meanEfficiency], [realLoad], [freshAirPower], [hoursADay], [daysAYear])',
      { ...RATIO, symbol: "CEER", when: `AND(${COOLING_IS_RATED}, NOT(${EXTERNAL}))` },
    ),
    referenceCooling: term(
      "Consumo de referência",
      "TERMO.BR.INIC_CR_REF([referenceLoad], [freshAirPower], [hoursADay], [daysAYear])",
      COOLING_IS_RATED,
    ),
    realCooling: term(
      "Consumo real",
      `IF(${EXTERNAL}, [externalCooling], [realLoad] / [systemEfficiency])`,
      COOLING_IS_RATED,
    ),
    coolingReduction: result("Redução", "TERMO.BR.INI_RED([referenceCooling], [realCooling])", {
      ...SHARE,
      when: COOLING_IS_RATED,
      note: "INI-C, B.II.1",
    }),
    coolingClass: result(
      { en: "Class of the air conditioning", pt: "Classificação do condicionamento de ar" },
      "TERMO.BR.INIC_AC_CLASS([coolingReduction], [zone], [coolingEligible])",
      { ...CLASS, when: COOLING_IS_RATED },
    ),
  }),
  classLimits("cooling", (_, rating) => `TERMO.BR.INIC_AC_LIMIT([zone], "${rating}")`),
  heading("Aquecimento ambiental (só por simulação)"),
  form({
    heated: input(heated.default(false), {
      rules: [{ holds: `NOT(AND(${HEATED}, [route=network]))`, message: "Exige simulação" }],
    }),
    typedReferenceHeating: input(
      yearly("Reference heating load", "Carga de aquecimento de referência"),
      { when: HEATING_IS_TYPED },
    ),
    typedRealHeating: input(yearly("Real heating load", "Carga de aquecimento real"), {
      when: HEATING_IS_TYPED,
    }),
    heatingCarrier: input(carrier, { when: HEATED }),
    heatingEfficiency: input(efficiency, { when: HEATED }),
    referenceHeating: term(
      "Consumo de referência",
      `IF(${SIMULATED}, SUM([simulatedLoads.referenceHeating]), [typedReferenceHeating]) / 2.6`,
      HEATED,
      { ...ENERGY, note: "INI-C, C.I.7" },
    ),
    realHeating: term(
      "Consumo real",
      `IF(${SIMULATED}, SUM([simulatedLoads.realHeating]), [typedRealHeating]) / [heatingEfficiency]`,
      HEATED,
    ),
  }),
]);
