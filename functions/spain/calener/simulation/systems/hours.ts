import { humidityRatio, saturationPressure, wetBulb } from "../../../../physics/moist-air";
import type { Weather } from "../../../../weather/weather";

/** One copy of a zone through the year. Its loads, in kW, fall as systems serve them. */
export interface ZoneHours {
  readonly heating: Float64Array;
  readonly cooling: Float64Array;
  readonly air: Float64Array;
  /** Relative, from 0 to 1. Present where a coil serves the building. */
  readonly humidity?: Float64Array;
  /** Above 0 while its supplied air runs. */
  readonly ventilating: (hour: number) => number;
}

/** The outdoor air, with the quantities that are dear to derive found once, and only when asked for. */
export class OutdoorAir {
  private readonly wetBulbs: Float64Array;

  constructor(
    readonly weather: Weather,
    /** kW/K for each m³/h. */
    readonly heatRate: number,
  ) {
    this.wetBulbs = weather.temperature.map(() => NaN);
  }

  ratio(hour: number): number {
    return humidityRatio(
      saturationPressure(this.weather.dewPoint[hour]),
      this.weather.pressure[hour],
    );
  }

  wetBulb(hour: number): number {
    const { temperature, pressure } = this.weather;
    if (Number.isNaN(this.wetBulbs[hour]))
      this.wetBulbs[hour] = wetBulb(temperature[hour], this.ratio(hour), pressure[hour]);
    return this.wetBulbs[hour];
  }

  /** kg/kg in a zone; that of outdoors, if its moisture was not simulated. */
  ratioIn({ air, humidity }: ZoneHours, hour: number): number {
    return humidity
      ? humidityRatio(humidity[hour] * saturationPressure(air[hour]), this.weather.pressure[hour])
      : this.ratio(hour);
  }
}
