import { count, formula } from "../../formula";
import { city, state } from "./arguments";
import { findMunicipality } from "./municipality";
import { INI_R, NBR_15220_3 } from "./source";
import { NORTH, NORTH_EAST } from "./tables/states";

const place = { city, state: state.optional() };

export const bioclimaticZone = formula({
  id: "BR.INI_ZB",
  summary: { en: "Bioclimatic zone of a municipality", pt: "Zona bioclimática de um município" },
  notes: {
    en: "The 8 zones of 2005, not the 12 of 2024. The state is needed where a name is in several.",
    pt: "As 8 zonas de 2005, não as 12 de 2024. A UF é necessária quando o nome existe em várias.",
  },
  source: NBR_15220_3.clause(""),
  args: place,
  unit: "",
  example: ["Curitiba", "PR"],
  compute({ city, state }, step) {
    const found = findMunicipality(city, state);
    return step("ZB", found.zone, "", { note: { en: `${found.name} (${found.state})` } });
  },
});

export const airTemperature = formula({
  id: "BR.INI_TEMP",
  summary: {
    en: "Mean air temperature of a municipality, for a month or the year",
    pt: "Temperatura média do ar de um município, mensal ou anual",
  },
  notes: {
    en: "The annual mean is TBSm, and also the temperature of the cold water.",
    pt: "A média anual é a TBSm, e também a temperatura da água fria.",
  },
  source: INI_R.clause("B.III.4", "transcribed"),
  args: {
    ...place,
    month: count({ label: { en: "Month", pt: "Mês" }, min: 1, max: 12 }).optional(),
  },
  unit: "°C",
  example: ["Florianópolis", "SC"],
  compute({ city, state, month }, step) {
    const { name, monthly, annual } = findMunicipality(city, state).temperatureStation;
    const note = { en: `INMET station ${name}`, pt: `Estação INMET ${name}` };
    return month
      ? step("θamb", monthly[month - 1], "°C", { note })
      : step("TBSm", annual, "°C", { note });
  },
});

export const outletTemperature = formula({
  id: "BR.INI_DHW_USE_TEMP",
  summary: {
    en: "Temperature at which hot water is used: 38 °C in the North and North-East, else 40 °C",
    pt: "Temperatura de uso da água quente: 38 °C no Norte e no Nordeste, 40 °C nas demais regiões",
  },
  source: INI_R.clause("B.III.4"),
  args: place,
  unit: "°C",
  example: ["Recife", "PE"],
  compute({ city, state }, step) {
    const found = findMunicipality(city, state).state;
    const isWarm = NORTH.includes(found) || NORTH_EAST.includes(found);
    return step("θuso", isWarm ? 38 : 40, "°C", { note: { en: found } });
  },
});
