import { area, buildingUse, floorArea, power } from "../../functions/brazil/inic/arguments";
import {
  atriumHeight,
  CONTROLS,
  displayAllowance,
  lightingFunction,
  lightingMethod,
} from "../../functions/brazil/inic/lighting";
import { flag, keyword } from "../../functions/formula";
import {
  check,
  compare,
  form,
  heading,
  input,
  note,
  question,
  result,
  sheet,
  table,
} from "../language";
import type { ResultCell } from "../language/cells";
import {
  CLASS,
  classLimits,
  ENERGY,
  LISTED_USE,
  ROW_HOURS,
  SHARE,
  term,
  words,
  yearly,
} from "./common";

const lighting = keyword({
  label: { en: "Lighting", pt: "Iluminação" },
  options: { rated: { pt: "avaliada" }, unrated: { pt: "não avaliada" } },
});

const RATED = "[lighting=rated]";
const BY_ACTIVITY = `AND(${RATED}, [lightingMethod=activity])`;
const HAS_DISPLAY = `AND(${BY_ACTIVITY}, [displayPower] > 0)`;
const WATTS = { unit: "W", decimals: 0 };
const use = input(buildingUse, { rules: [LISTED_USE] });
const hours = result("Uso", ROW_HOURS, { unit: "h/ano", decimals: 0 });
const needs = ["mainUsesAllowed"];

const density = (rating: string): ResultCell =>
  result(
    `DPI ${rating}`,
    `TERMO.BR.INIC_DPI([@activity], "${rating}", [lightingMethod], [@height])`,
    { decimals: 2 },
  );

const salesAreas = Object.entries(displayAllowance.args).map(([name, argument]) => [
  `${name}Sales`,
  input(argument, { when: HAS_DISPLAY, initial: 0 }),
]);

export const lightingSheet = sheet("Iluminação", "Iluminação", [
  heading("Método"),
  form({
    lighting: lighting.default("rated"),
    lightingMethod: input(lightingMethod.default("building"), { when: RATED }),
  }),
  heading("Potência limite"),
  note(
    "Decorativa: iluminação direcional de destaque, no método das atividades; só soma ao limite A se não passar de 8,1 W/m². A área sem projeto conta 1,5 vez o limite D.",
  ),
  table(
    "spaces",
    {
      activity: input(lightingFunction, { width: 34 }),
      use,
      area: input(floorArea, { label: "Área iluminada", symbol: undefined }),
      undesigned: input(area.optional(), {
        label: "Da qual, sem projeto",
        symbol: undefined,
        rules: [{ holds: "[@undesigned] <= [@area]", message: "Maior que a área" }],
      }),
      height: input(atriumHeight, { when: "[@activity=atrio]", symbol: undefined }),
      decorative: input(power.optional(), {
        label: "Decorativa",
        when: "[lightingMethod=activity]",
      }),
      hours,
      densityA: density("A"),
      densityD: density("D"),
      limitA: result(
        "Limite A",
        "[@area] * [@densityA] + IF(AND([lightingMethod=activity], [@decorative] <= ROUND(8.1 * [@area], 9)), [@decorative], 0)",
        WATTS,
      ),
      limitD: result("Limite D", "[@area] * [@densityD]", WATTS),
      penalty: result("Sem projeto", "1.5 * [@undesigned] * [@densityD]", WATTS),
    },
    { when: RATED },
  ),
  check("mainUsesAllowed", {
    holds: `IF(AND(${RATED}, [lightingMethod=building]), MIN([spaces.area]) >= ROUND(0.3 * SUM([spaces.area]), 9), TRUE)`,
    message:
      "O método do edifício completo admite até 3 funções, cada uma com 30 % da área ou mais. Use o método das atividades.",
    at: "spaces",
  }),
  heading("Destaque em áreas de vendas"),
  form({
    displayPower: input(power.default(0), {
      label: "Potência de destaque instalada",
      when: BY_ACTIVITY,
    }),
    ...Object.fromEntries(salesAreas),
    displayAllowed: term(
      "Adicional ao limite A",
      "MIN([displayPower], TERMO.BR.INIC_PAP([generalSales], [vehiclesSales], [furnitureSales], [jewellerySales]))",
      HAS_DISPLAY,
      WATTS,
    ),
  }),
  heading("Potência instalada"),
  note(
    "Inclua a decorativa e a de destaque. Condições para A: fileira junto às aberturas com acionamento próprio (7.2.1), controle local (7.2.2) e desligamento automático acima de 250 m² (7.2.3). Com simulação de luz natural (C.II), informe o consumo do grupo.",
  ),
  table(
    "circuits",
    {
      name: words("Group of luminaires", "Grupo de luminárias", 34),
      use,
      power,
      control: keyword({ label: { en: "Control", pt: "Controle" }, options: CONTROLS }),
      meets: flag({ label: { en: "Meets 7.2", pt: "Atende a 7.2" } }),
      simulated: yearly("Simulated consumption", "Consumo simulado").optional(),
      hours,
      inUse: result(
        "Potência em uso",
        'IF([@simulated] = "", TERMO.BR.INIC_LIGHT_POWER([@power:control]), 1000 * [@simulated] / [@hours])',
        WATTS,
      ),
    },
    { when: RATED, optional: true },
  ),
  check("lightingIsGiven", {
    holds: `IF(${RATED}, OR([circuits] > 0, SUM([spaces.undesigned]) = SUM([spaces.area])), TRUE)`,
    message: "Liste a potência instalada, ou marque toda a área como sem projeto.",
    at: "circuits",
  }),
  heading("Classificação da iluminação"),
  compare(
    ["Real", "Limite A", "Limite D"],
    [
      {
        lightingPower: term("Potência", "SUM([circuits.inUse]) + SUM([spaces.penalty])", RATED, {
          ...WATTS,
          needs: ["lightingIsGiven"],
        }),
        powerLimitA: term("Potência limite A", "SUM([spaces.limitA]) + [displayAllowed]", RATED, {
          ...WATTS,
          needs,
        }),
        powerLimitD: term("Potência limite D", "SUM([spaces.limitD])", RATED, { ...WATTS, needs }),
      },
      {
        realLighting: term(
          "Consumo",
          "(SUMPRODUCT([circuits.inUse], [circuits.hours]) + SUMPRODUCT([spaces.penalty], [spaces.hours])) / 1000",
          RATED,
          { ...ENERGY, needs: ["lightingIsGiven"] },
        ),
        bestLighting: term(
          "Consumo limite A",
          "(SUMPRODUCT([spaces.limitA], [spaces.hours]) + [displayAllowed] * [hoursADay] * [daysAYear]) / 1000",
          RATED,
          { ...ENERGY, needs },
        ),
        referenceLighting: term(
          "Consumo limite D",
          "SUMPRODUCT([spaces.limitD], [spaces.hours]) / 1000",
          RATED,
          { ...ENERGY, needs },
        ),
      },
    ],
  ),
  form({
    lightingDensity: term(
      "DPI real, usada na envoltória",
      "[lightingPower] / SUM([spaces.area])",
      RATED,
      { unit: "W/m²", decimals: 2 },
    ),
    eligiblePower: term(
      "Parcela da potência que atende a 7.2",
      "SUMIF([circuits.meets], [circuits.meets#yes], [circuits.power]) / (SUM([circuits.power]) + SUM([spaces.penalty]))",
      RATED,
      { ...SHARE, needs: ["lightingIsGiven"] },
    ),
    lightingEligible: question(
      "Elegível à classe A (90 % ou mais)",
      "ROUND([eligiblePower], 9) >= 0.9",
      { when: RATED },
    ),
    lightingReduction: result("Redução", "TERMO.BR.INI_RED([referenceLighting], [realLighting])", {
      ...SHARE,
      when: RATED,
      note: "INI-C, B.III.1",
    }),
    lightingClass: result(
      { en: "Class of the lighting", pt: "Classificação da iluminação" },
      "TERMO.BR.INI_LIGHT_CLASS([realLighting], [referenceLighting], [bestLighting], [lightingEligible])",
      { ...CLASS, when: RATED, note: "INI-C, 8.2.3" },
    ),
  }),
  classLimits(
    "lighting",
    (intervals) => `${intervals} * (1 - [bestLighting] / [referenceLighting]) / 3`,
    RATED,
  ),
  heading("Potencial de luz natural (informativo)"),
  form({
    daylitArea: input(area.optional(), {
      label: "Área das zonas primárias de iluminação natural",
      when: RATED,
      symbol: undefined,
      note: "INI-C, B.III.3.3",
    }),
    daylitShare: result("Parcela da área construída", "[daylitArea] / [builtArea]", {
      ...SHARE,
      when: `AND(${RATED}, [daylitArea] <> "")`,
    }),
  }),
]);
