import { ZERO_CELSIUS } from "../physics/moist-air";
import { MONTH_STARTS } from "../weather/calendar";
import { HOURS_IN_YEAR, type Weather } from "../weather/weather";
import type { Settings } from "./building/building";
import { setWindTerms, STEFAN_BOLTZMANN } from "./fabric/convection";
import type { Now } from "./now";
import { summaryOf } from "./summary";

const GAS_CONSTANT_OF_AIR = 287.05;

const skyTemperature = (infrared: number): number =>
  Math.sqrt(Math.sqrt(infrared / STEFAN_BOLTZMANN)) - ZERO_CELSIUS;

export const monthlyMeans = (hourly: Float64Array): number[] =>
  MONTH_STARTS.slice(1).map(
    (end, month) => summaryOf(hourly.subarray(MONTH_STARTS[month], end)).mean,
  );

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
  private readonly steps: number = 1;

  constructor(
    private readonly weather: Weather,
    settings: Settings,
    private readonly now: Now,
  ) {
    this.fixedDensity = settings.airDensity ?? 0;
    this.specificHeat = settings.airSpecificHeat;
    this.steps = settings.stepsPerHour;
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
    now.share = 0.5;
    this.interpolate();
  }

  /** Moves to the end of one of the hour's steps, counted from 1. */
  setStep(step: number): void {
    this.now.share = step / this.steps;
    this.interpolate();
  }

  private interpolate(): void {
    const { now } = this;
    const { share } = now;
    const temperature = this.temperature + share * this.temperatureRise;
    const wind = this.wind + share * this.windRise;
    const density =
      this.fixedDensity > 0
        ? this.fixedDensity
        : this.pressure / (GAS_CONSTANT_OF_AIR * (temperature + ZERO_CELSIUS));
    now.temperature = temperature;
    now.skyTemperature = this.sky + share * this.skyRise;
    now.windSpeed = wind;
    setWindTerms(now);
    now.density = density;
    now.heatCapacity = density * this.specificHeat;
  }
}
