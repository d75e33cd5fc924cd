import { isCold, isHot, type Band } from "../comfort-band";
import { OCCUPIED, type RoomUse } from "./occupancy";

/** A year of one room. */
export interface RoomHours {
  /** °C, from the ventilated run. */
  readonly operative: ArrayLike<number>;
  /** kWh, sensible and latent, from the conditioned run. */
  readonly cooling: ArrayLike<number>;
  readonly heating: ArrayLike<number>;
}

/** Over the occupied hours: their shares, the extremes in °C, and the loads that count in kWh. */
export interface Indicators {
  readonly phft: number;
  readonly hot: number;
  readonly cold: number;
  readonly highest: number;
  readonly lowest: number;
  readonly cooling: number;
  readonly heating: number;
}

/** An hour's load counts only if the ventilated room is outside the band in that hour. */
export function indicatorsOf(hours: RoomHours, use: RoomUse, band: Band): Indicators {
  let [occupied, hot, cold, cooling, heating] = [0, 0, 0, 0, 0];
  let [highest, lowest] = [-Infinity, Infinity];
  for (let hour = 0; hour < hours.operative.length; hour++) {
    if (!OCCUPIED[use][hour % 24]) continue;
    const temperature = hours.operative[hour];
    occupied++;
    highest = Math.max(highest, temperature);
    lowest = Math.min(lowest, temperature);
    if (isHot(temperature, band)) {
      hot++;
      cooling += hours.cooling[hour];
    } else if (isCold(temperature, band)) {
      cold++;
      heating += hours.heating[hour];
    }
  }
  const phft = (occupied - hot - cold) / occupied;
  return { phft, hot: hot / occupied, cold: cold / occupied, highest, lowest, cooling, heating };
}
