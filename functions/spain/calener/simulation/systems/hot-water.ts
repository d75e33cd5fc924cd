import { at, sum } from "../../../../formula";
import { HOURS_IN_YEAR } from "../../../../weather/weather";
import type { BuildingType } from "../../arguments";
import { hotWaterDemand, TANK, tankLoss, WATER_HEAT } from "../../hot-water";
import { profileAt, yearOf } from "../year";
import { refuseRow } from "./rows";
import type { PlantRow } from "./tables";

export interface WaterUse {
  readonly type: BuildingType;
  /** m² of habitable floor. */
  readonly floorArea: number;
  /** °C. */
  readonly mains: number;
}

/** kWh a year of the dwellings on this floor area. */
export const standardHotWater = ({ type, floorArea, mains }: WaterUse): number =>
  type === "other" ? 0 : floorArea * hotWaterDemand({ type, mains });

/** kW at each hour. Outside dwellings, a day's litres are drawn evenly through the hours of use. */
export function drawOf(row: PlantRow<"hotWater">, use: WaterUse): Float64Array {
  const { litres, area = use.floorArea, temperature = 60, profile = "residential" } = row;
  if (litres === undefined && (use.type === "other" || row.temperature !== undefined)) {
    refuseRow(row, "litres", {
      en: "is missing: only dwellings have a standard use, at 60 °C",
      es: "falta: solo las viviendas tienen un consumo estándar, a 60 °C",
    });
  }
  if (litres !== undefined && row.area !== undefined) {
    refuseRow(row, "area", {
      en: "give the litres or the area, not both",
      es: "indique los litros o la superficie, no ambos",
    });
  }
  if (temperature <= use.mains) {
    refuseRow(row, "temperature", {
      en: `must be above the mains, ${use.mains} °C`,
      es: `debe superar la de red, ${use.mains} °C`,
    });
  }
  const daily =
    litres === undefined
      ? standardHotWater({ ...use, floorArea: area }) / 365
      : litres * WATER_HEAT * (temperature - use.mains);
  const weights = yearOf(profileAt(profile, profile === "residential" ? "dhw" : "ventilation"));
  const days = Array.from({ length: 365 }, (_, day) =>
    sum(weights.subarray(24 * day, 24 * day + 24)),
  );
  return weights.map((weight, hour) => weight && (daily * weight) / days[Math.floor(hour / 24)]);
}

/** A fully mixed store, reheated to its high set point once it falls to the low one. None stores nothing. */
export class Tank {
  /** kW, and the kWh between its set points. */
  private readonly loss: number = 0;
  private readonly store: number = 0;
  /** kWh below the high set point. */
  private drawn = 0;
  private isReheating = false;

  constructor(row?: PlantRow<"tanks">) {
    if (!row) return;
    const { volume = 200, ua = 1, low = TANK.low, high = TANK.high, room } = row;
    this.loss =
      at({ argument: "tanks", row: row.row, column: "low" }, () =>
        tankLoss({ ua, low, high, room }),
      ) / HOURS_IN_YEAR;
    this.store = volume * WATER_HEAT * (high - low);
  }

  /** Takes the hour's draw, and returns what it asks of the generators. */
  draw(load: number): number {
    this.drawn += load + this.loss;
    this.isReheating ||= this.drawn >= this.store;
    return this.isReheating ? this.drawn : 0;
  }

  /** Takes what they gave, and returns the load that neither they nor the store could meet. */
  fill(heat: number): number {
    const left = this.drawn - heat;
    this.isReheating &&= left > 1e-9;
    this.drawn = Math.min(left, this.store);
    return left - this.drawn;
  }
}
