import { largest, mean, round, smallest, sum } from "../../../functions/formula";
import { inColumns, print, printJson } from "../print";
import { loadWeather, type WeatherOptions } from "../weather-file";

const kilowattHours = (irradiances: Float64Array): number => round(sum(irradiances) / 1000, 3);

export async function summariseWeather(
  file: string,
  options: WeatherOptions & { readonly json?: boolean },
): Promise<void> {
  const weather = await loadWeather(file, options);
  const { site, temperature, sunTimeShift } = weather;
  const summary = {
    hours: temperature.length,
    meanTemperature: round(mean(temperature), 4),
    minTemperature: round(smallest(temperature), 2),
    maxTemperature: round(largest(temperature), 2),
    globalHorizontal: kilowattHours(weather.globalHorizontal),
    directNormal: kilowattHours(weather.directNormal),
    diffuseHorizontal: kilowattHours(weather.diffuseHorizontal),
    meanWindSpeed: round(mean(weather.windSpeed), 4),
    sunTimeShift,
    site,
    origin: weather.origin,
    synthetic: weather.synthetic,
    repairs: weather.repairs.map((repair) => repair.en),
  };
  if (options.json) return printJson(summary);

  const range = `${summary.minTemperature} to ${summary.maxTemperature}`;
  print(
    inColumns([
      ["Site", site.name],
      ["Origin", weather.synthetic ? `SYNTHETIC YEAR: ${weather.origin}` : weather.origin],
      ["Position", `${site.latitude}° N, ${site.longitude}° E, ${site.elevation} m`],
      ["Time zone", site.solarTime ? "solar time" : `${site.timeZone} h`],
      ["Hours", `${summary.hours}`],
      ["Mean temperature", `${summary.meanTemperature.toFixed(2)} °C (${range})`],
      ["Global horizontal", `${summary.globalHorizontal.toFixed(1)} kWh/m²`],
      ["Direct normal", `${summary.directNormal.toFixed(1)} kWh/m²`],
      ["Diffuse horizontal", `${summary.diffuseHorizontal.toFixed(1)} kWh/m²`],
      ["Mean wind speed", `${summary.meanWindSpeed.toFixed(2)} m/s`],
      ["Repairs", `${summary.repairs.length || "none"}`],
    ]),
  );
  print(summary.repairs.map((repair) => `- ${repair}`));
}
