import { mean } from "../formula";
import { ZERO_CELSIUS } from "../physics/moist-air";
import { MONTH_STARTS } from "../weather/calendar";
import { HOURS_IN_YEAR, type Weather } from "../weather/weather";
import type { Settings } from "./building/building";
import { STEFAN_BOLTZMANN, windTerm } from "./fabric/convection";
import type { Now } from "./now";

const GAS_CONSTANT_OF_AIR = 287.05;

const skyTemperature = (infrared: number): number =>
  Math.sqrt(Math.sqrt(infrared / STEFAN_BOLTZMANN)) - ZERO_CELSIUS;

export const monthlyMeans = (hourly: Float64Array): number[] =>
  MONTH_STARTS.slice(1).map((end, month) => mean(hourly.subarray(MONTH_STARTS[month], end)));

/** The weather within an hour: temperatures and wind run linearly between the hours' ends. */
export class Outdoors {
  private temperature = NaN;
  private temperatureRise = NaN;
  private sky = NaN;
  private skyRise = NaN;
  private wind = NaN;
  private windRise = NaN;
  private pressure = NaN;
  private readonly fixedDensity: number = NaN;
  private readonly specificHeat: number = NaN;

  constructor(
    private readonly weather: Weather,
    settings: Settings,
    private readonly now: Now,
  ) {
    this.fixedDensity = settings.airDensity ?? 0;
    this.specificHeat = settings.airSpecificHeat;
  }

  setHour(hour: number): void {
    const { weather, now } = this;
    const before = hour === 0 ? HOURS_IN_YEAR - 1 : hour - 1;
    this.temperature = weather.temperature[before];
    this.temperatureRise = weather.temperature[hour] - this.temperature;
    this.sky = skyTemperature(weather.skyInfrared[before]);
    this.skyRise = skyTemperature(weather.skyInfrared[hour]) - this.sky;
    this.wind = weather.windSpeed[before];
    this.windRise = weather.windSpeed[hour] - this.wind;
    this.pressure = weather.pressure[hour];
    now.hour = hour;
    now.windDirection = (Math.round(weather.windDirection[hour]) % 360) | 0;
    now.globalHorizontal = weather.globalHorizontal[hour];
    this.setShare(0.5);
  }

  setShare(share: number): void {
    const { now } = this;
    const temperature = this.temperature + share * this.temperatureRise;
    const wind = this.wind + share * this.windRise;
    const density =
      this.fixedDensity > 0
        ? this.fixedDensity
        : this.pressure / (GAS_CONSTANT_OF_AIR * (temperature + ZERO_CELSIUS));
    now.share = share;
    now.temperature = temperature;
    now.skyTemperature = this.sky + share * this.skyRise;
    now.windSpeed = wind;
    now.windwardTerm = windTerm(wind, true);
    now.leewardTerm = windTerm(wind, false);
    now.density = density;
    now.heatCapacity = density * this.specificHeat;
  }
}
