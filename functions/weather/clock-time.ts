import { hoursAhead } from "./sun-path";
import { HOURS_IN_YEAR, seriesFrom, type Weather } from "./weather";

/**
 * The year in Spain's official time, in which CALENER's profiles are written: solar time plus an
 * hour, or standard time, and an hour more from April to October. The sun moves with it.
 */
export function inClockTime(weather: Weather): Weather {
  if (weather.site.ahead) return weather;
  const winter = weather.site.solarTime ? 1 : 0;
  const summer = winter + 1;
  const site = { ...weather.site, ahead: { winter, summer } };
  const earlier = (hour: number): number =>
    (hour - hoursAhead(site, hour) + HOURS_IN_YEAR) % HOURS_IN_YEAR;
  const series = seriesFrom((name) => weather[name].map((_, hour) => weather[name][earlier(hour)]));
  const moved = {
    en: `The year was moved to clock time: ${summer} h later from April to October, and ${winter} h in the other months.`,
    es: `El año se pasó a hora oficial: ${summer} h más tarde de abril a octubre y ${winter} h los demás meses.`,
    pt: `O ano passou para a hora legal: ${summer} h mais tarde de abril a outubro e ${winter} h nos outros meses.`,
  };
  return { ...weather, ...series, site, repairs: [...weather.repairs, moved] };
}
