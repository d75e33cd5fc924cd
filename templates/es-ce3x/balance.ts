import { compare, form, heading, note, result, sheet, type Cell } from "../language";
import { manual, PLACE, SINCE_2016, TERTIARY, usedCell } from "./shared";
import { perService, services, SERVICES, type Service } from "./systems";
import { LARGE } from "./tertiary";

export const CO2 = { unit: "kgCO2/m²" };
export const KWH = { unit: "kWh/m²" };
const PRIMARY = { ...KWH, when: SINCE_2016 };

function coefficient(service: Service, label: string, basis: "co2" | "ep" | "final"): Cell {
  const call = `TERMO.ES.CE3X_K("${service}", [${service}Systems.coverage:fuel], ${PLACE}, "${basis}")`;
  // With no demand for hot water, there need be no system for it.
  return result(label, service === "acs" ? `IF([acsDemand]>0, ${call}, 0)` : call, {
    unit: basis === "co2" ? "kg/kWh" : "kWh/kWh",
    decimals: 4,
    needs: [`${service}Covered`],
    when: basis === "ep" ? SINCE_2016 : undefined,
  });
}

const spent = (service: Service, coefficient: string): string =>
  `TERMO.ES.CE3X_EMISSIONS([${usedCell(`${service}Demand`)}], ${coefficient}, [${service}Solar], [${service}Recovered])`;

/** Electricity per kWh of demand. Cooling that no system covers is electric, and heating is not. */
function electricShare(service: Service): string {
  const [fuel, final] = [`${service}Systems.fuel`, `[${service}Systems.final]`];
  const own = `SUMIF([${fuel}], [${fuel}#electricity], ${final})`;
  return service === "cooling" ? `MAX(0, [coolingFinalK] - SUM(${final})) + ${own}` : own;
}

export const balance = sheet("Balance", "Emisiones y energía primaria anuales", [
  heading("Servicios térmicos"),
  compare(Object.values(SERVICES), [
    perService("Gross", (service) => result("Demanda", `[${usedCell(`${service}Demand`)}]`, KWH)),
    perService("FinalK", (service) =>
      coefficient(service, "Energía final por kWh de demanda", "final"),
    ),
    perService("EmissionsK", (service) =>
      coefficient(service, "Emisiones por kWh de demanda, K", "co2"),
    ),
    perService("PrimaryK", (service) =>
      coefficient(service, "Energía primaria por kWh de demanda", "ep"),
    ),
    perService("Final", (service) =>
      result("Energía final", spent(service, `[${service}FinalK]`), KWH),
    ),
    perService("Electricity", (service) =>
      result("De ella, electricidad", spent(service, electricShare(service)), KWH),
    ),
    perService("Emissions", (service) =>
      result("Emisiones", spent(service, `[${service}EmissionsK]`), { ...CO2, strong: true }),
    ),
    perService("Primary", (service) =>
      result("Energía primaria no renovable", spent(service, `[${service}PrimaryK]`), {
        ...PRIMARY,
        strong: true,
      }),
    ),
  ]),
  note(
    "Manual CE3X, parte I, 5.1 a 5.3: (demanda × (1 − contribución solar) − calor recuperado) × K. La edición 2012 no califica la energía primaria.",
  ),

  heading("Iluminación, auxiliares y generación"),
  compare(
    ["Emisiones (kgCO2)", "Primaria no renovable (kWh)"],
    [
      {
        electricityCo2: result(
          "Coeficiente de paso de la electricidad",
          `TERMO.ES.CO2_FACTOR("electricity", ${PLACE})`,
          { unit: "por kWh", decimals: 3, note: "Según territorio y edición" },
        ),
        electricityPrimary: result(
          "Coeficiente de paso de la electricidad",
          `TERMO.ES.EP_FACTOR("electricity", ${PLACE})`,
          { when: SINCE_2016, decimals: 3 },
        ),
      },
      {
        lightingEmissions: result(
          "Iluminación",
          "TERMO.ES.CE3X_LIGHTING_CO2([lighting.power:area], [lightingHours], [electricityCo2], [area])",
          { when: TERTIARY, otherwise: 0, unit: "por m²", note: manual("I, 5.4") },
        ),
        lightingPrimary: result(
          "Iluminación",
          "[lightingEmissions]/[electricityCo2]*[electricityPrimary]",
          PRIMARY,
        ),
      },
      {
        auxiliaryEmissions: result(
          "Ventiladores, bombas y torres",
          "[auxiliaryEnergy]*[electricityCo2]/[area]",
          { when: LARGE, otherwise: 0, unit: "por m²", note: manual("I, 5.5") },
        ),
        auxiliaryPrimary: result(
          "Ventiladores, bombas y torres",
          "[auxiliaryEmissions]/[electricityCo2]*[electricityPrimary]",
          PRIMARY,
        ),
      },
      {
        generationEmissions: result(
          "Generación eléctrica neta",
          `TERMO.ES.CE3X_GENERATION_CO2([generated], [consumed], IF([consumed]>0, [generationFuel], ""), [area], ${PLACE})`,
          { unit: "por m²", note: manual("I, 4") },
        ),
        generationPrimary: result(
          "Generación eléctrica neta",
          `(IF([consumed]>0, [consumed]*TERMO.ES.EP_FACTOR([generationFuel], ${PLACE}), 0)
        - [generated]*[electricityPrimary])/[area]`,
          PRIMARY,
        ),
      },
    ],
  ),

  heading("Totales"),
  form({
    emissions: result(
      { en: "Carbon dioxide emissions", es: "Emisiones de dióxido de carbono" },
      `TERMO.ES.CE3X_TOTAL([heatingEmissions], [coolingEmissions], [acsEmissions],
        [generationEmissions], [lightingEmissions], [auxiliaryEmissions])`,
      { strong: true, note: manual("I, 5.5") },
    ),
    electricEmissions: result(
      "Emisiones por consumo eléctrico",
      `(${services.map((service) => `[${service}Electricity]`).join(" + ")}
        + (IF([generationFuel=electricity], [consumed], 0) - [generated])/[area])*[electricityCo2]
        + [lightingEmissions] + [auxiliaryEmissions]`,
      { ...CO2, note: "Descontada la generación" },
    ),
    fuelEmissions: result(
      "Emisiones por otros combustibles",
      "ROUND([emissions] - [electricEmissions], 9)",
      CO2,
    ),
    primaryEnergy: result(
      { en: "Non-renewable primary energy", es: "Consumo de energía primaria no renovable" },
      `[heatingPrimary] + [coolingPrimary] + [acsPrimary]
        + [generationPrimary] + [lightingPrimary] + [auxiliaryPrimary]`,
      { ...PRIMARY, strong: true },
    ),
  }),
]);
