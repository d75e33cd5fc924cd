import { mean, refuse } from "../../../functions/formula";
import { validate } from "../../../functions/simulation/bestest/validation";
import type { Weather } from "../../../functions/weather/weather";
import { print, printJson, warn } from "../print";
import { rulesOf, validationAsMarkdown } from "../validation-report";
import { loadWeather, type WeatherOptions } from "../weather-file";

const DENVER = { latitude: 39.83, longitude: -104.65, meanTemperature: 10.88 };

/** On any other year, even another of Denver's, the verdicts would mean nothing. */
function requireDenver({ site, temperature }: Weather, file: string): void {
  const found = mean(temperature);
  const differences = [
    site.latitude - DENVER.latitude,
    site.longitude - DENVER.longitude,
    found - DENVER.meanTemperature,
  ];
  if (differences.every((difference) => Math.abs(difference) < 0.05)) return;
  refuse(
    {
      en: `is ${site.name}, with a mean of ${found.toFixed(2)} °C; the cases need the Denver year of ASHRAE 140-2020, 725650TY, with ${DENVER.meanTemperature} °C`,
    },
    file,
  );
}

export async function validateEngine(
  options: WeatherOptions & { readonly weather: string; readonly json?: boolean },
): Promise<void> {
  const weather = await loadWeather(options.weather, options);
  requireDenver(weather, options.weather);
  for (const { en } of weather.repairs) warn(en);
  const validation = validate(weather);
  if (!options.json) return print(validationAsMarkdown(validation));
  const rules = rulesOf(validation);
  printJson({ passed: rules.every(({ met }) => met), rules, ...validation });
}
