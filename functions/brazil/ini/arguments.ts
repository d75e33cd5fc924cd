import { Argument, count, flag, keyword, quantity, refuse, text, type Text } from "../../formula";
import { STATES } from "./tables/states";

export const city = text({ label: { en: "Municipality", pt: "Município" } });

export const state = keyword({ label: { en: "State", pt: "UF" }, options: STATES });

const zoneNumber = count({
  label: { en: "Bioclimatic zone", pt: "Zona bioclimática" },
  symbol: "ZB",
  min: 1,
  max: 8,
});

/** 1 to 8, or "ZB 3". A code of the 2024 zoning is refused with the reason. */
export const zone = new Argument<number>(zoneNumber.spec, (raw) => {
  const given = typeof raw === "string" ? raw.trim().replace(/^ZB\s*/i, "") : raw;
  if (typeof given === "string" && /^[1-6]\s*[RMAB]$/i.test(given)) {
    refuse({
      en: `"${given}" is one of the 12 zones of NBR 15220-3:2024; Portaria 309/2022 uses the 8 zones of 2005, so expected 1 to 8`,
      pt: `"${given}" é uma das 12 zonas da NBR 15220-3:2024; a Portaria 309/2022 usa as 8 zonas de 2005, e espera-se de 1 a 8`,
    });
  }
  return zoneNumber.readGiven(given);
});

export const annualEnergy = (symbol: string, label: Text): Argument<number> =>
  quantity({ label, symbol, unit: "kWh/yr", min: 0 });

export const dailyEnergy = (symbol: string, label: Text): Argument<number> =>
  quantity({ label, symbol, unit: "kWh/day", min: 0 });

export const electricity = annualEnergy("CEE", { en: "Electricity", pt: "Energia elétrica" });
export const fuel = annualEnergy("CET", { en: "Fuel", pt: "Energia térmica" });
export const generation = annualEnergy("GEE", {
  en: "Local renewable generation",
  pt: "Geração local de energia renovável",
});

export const reduction = quantity({
  label: { en: "Reduction, as a fraction", pt: "Redução, em fração" },
  symbol: "Red",
});

export const eligible = flag({
  label: { en: "Meets the conditions for class A", pt: "Atende às condições para a classe A" },
});

export const ELIGIBLE_NOTE: Text = {
  en: "Leave the last argument out rather than blank: Excel passes a blank cell as FALSE.",
  pt: "Omita o último argumento em vez de o deixar vazio: o Excel lê célula vazia como FALSO.",
};

export const storage = flag({
  label: { en: "Hot water with storage", pt: "Aquecimento de água com acumulação" },
});

export const grid = keyword({
  label: { en: "Grid", pt: "Sistema elétrico" },
  options: {
    sin: { pt: "SIN", aliases: ["interligado", "Sistema Interligado Nacional"] },
    isolated: { pt: "isolado", aliases: ["SIS", "sistemas isolados"] },
  },
});

const GASES = { gas: { pt: "gás natural", aliases: ["GN"] }, lpg: { pt: "GLP" } };
const FUEL = { en: "Kind of fuel", pt: "Combustível" };

export const gasType = keyword({ label: FUEL, options: GASES });

export const fuelType = keyword({
  label: FUEL,
  options: {
    ...GASES,
    diesel: { pt: "óleo diesel" },
    wood: { pt: "madeira", aliases: ["lenha"] },
    petrol: { pt: "gasolina" },
    ethanol: { pt: "etanol" },
  },
});

export const heater = keyword({
  label: { en: "Water heater", pt: "Aquecedor" },
  options: {
    boiler: { pt: "boiler elétrico" },
    instant_single: { pt: "passagem, um ponto" },
    instant_multi: { pt: "passagem, vários pontos" },
    shower: { pt: "chuveiro elétrico", aliases: ["chuveiro"] },
    gas_storage: { pt: "acumulação a gás" },
    wood: { pt: "acumulação a lenha", aliases: ["lenha"] },
    heat_pump: { pt: "bomba de calor" },
  },
});

const waterTemperature = (symbol: string, label: Text): Argument<number> =>
  quantity({ label, symbol, unit: "°C", above: 0, max: 100 });

export const coldWater = waterTemperature("θ0", { en: "Cold water", pt: "Água fria" });
export const useTemperature = waterTemperature("θuso", {
  en: "Hot water at the outlet",
  pt: "Temperatura de uso",
});
export const storeTemperature = waterTemperature("θarm", {
  en: "Stored water",
  pt: "Temperatura de armazenamento",
});

export const dailyVolume = quantity({
  label: { en: "Hot water a day", pt: "Volume diário de água quente" },
  symbol: "V",
  unit: "m³/day",
  min: 0,
});

export const demand = dailyEnergy("EAA", {
  en: "Energy for the hot-water demand",
  pt: "Energia requerida para a demanda de água quente",
});

export const tankVolume = quantity({
  label: { en: "Volume of the tank", pt: "Volume do reservatório" },
  symbol: "Vres",
  unit: "L",
  above: 0,
});

export const conductivity = quantity({
  label: { en: "Conductivity of the insulation", pt: "Condutividade do isolamento" },
  symbol: "λ",
  unit: "W/(m·K)",
  above: 0,
  max: 1,
});

export const daysAYear = quantity({
  label: { en: "Days of use a year", pt: "Dias de uso por ano" },
  symbol: "Nano",
  above: 0,
  max: 365,
});
