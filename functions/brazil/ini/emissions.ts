import { formula, quantity } from "../../formula";
import { electricity, fuel, fuelType, gasType, generation, grid } from "./arguments";
import { INI_R } from "./source";
import { FUEL_CONTENTS, FUEL_EMISSIONS, GRID_EMISSIONS } from "./tables/energy";

export const emissions = formula({
  id: "BR.INI_CO2",
  summary: {
    en: "CO₂ emitted, from final energy",
    pt: "Emissões de CO₂, a partir da energia final",
  },
  source: INI_R.clause("Annex E, equation E.2"),
  args: {
    electricity,
    fuel: fuel.default(0),
    generation: generation.default(0),
    grid: grid.default("sin"),
    fuelType: fuelType.default("gas"),
  },
  unit: "t/yr",
  example: [3200, 1500, 800, "sin", "lpg"],
  compute({ electricity, fuel, generation, grid, fuelType }, step) {
    const fe = step("feE", GRID_EMISSIONS[grid], "kg/kWh", { source: INI_R.clause("Table E.3") });
    const ft = step("feT", FUEL_EMISSIONS[fuelType], "kg/kWh", {
      source: INI_R.clause("Table E.2"),
    });
    const emitted = ((electricity - generation) * fe + fuel * ft) / 1000;
    return step("ECO2 = ((CEE − GEE)·feE + CET·feT)/1000", emitted, "t/yr");
  },
});

export const emissionsChange = formula({
  id: "BR.INI_PCO2",
  summary: {
    en: "Change in CO₂ from the reference, as a fraction; negative is better",
    pt: "Variação das emissões de CO₂ em relação à referência, em fração; negativa é melhor",
  },
  source: INI_R.clause("Annex E, equation E.1"),
  args: {
    real: quantity({
      label: { en: "Real emissions", pt: "Emissões na condição real" },
      symbol: "Ereal",
      unit: "t/yr",
    }),
    reference: quantity({
      label: { en: "Reference emissions", pt: "Emissões de referência" },
      symbol: "Eref",
      unit: "t/yr",
      above: 0,
    }),
  },
  unit: "",
  example: [0.3, 0.4],
  compute: ({ real, reference }, step) => step("PCO2 = Ereal/Eref − 1", real / reference - 1),
});

export const fuelQuantity = formula({
  id: "BR.INI_FUEL_QUANTITY",
  summary: {
    en: "Cubic metres of natural gas, or kilograms of LPG, that hold an energy",
    pt: "Metros cúbicos de gás natural, ou quilogramas de GLP, equivalentes a uma energia",
  },
  source: INI_R.clause("B.III.2"),
  args: { energy: fuel.describedAs({ unit: "kWh" }), gas: gasType },
  unit: "m³ | kg",
  example: [1500, "lpg"],
  compute({ energy, gas }, step) {
    const content = FUEL_CONTENTS[gas];
    return step(`Q = CET/${content.energy}`, energy / content.energy, content.unit);
  },
});
