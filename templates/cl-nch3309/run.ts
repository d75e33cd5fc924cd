import * as nch from "../../functions/chile/nch3309/arguments";
import { exposures } from "../../functions/chile/nch3309/exposure";
import { combinedFlow, infiltrationFlows } from "../../functions/chile/nch3309/hourly-infiltration";
import { wsf } from "../../functions/chile/nch3309/weather-factor";
import { largest, mean, refuse, silent } from "../../functions/formula";
import { run } from "../language";
import { dateColumns } from "../weather/stored-weather";
import { blockName, infiltrationMethod } from "./exposure";

const DAYS = Array.from({ length: 365 }, (_, day) => day);
const isWeekend = (hour: number): boolean => Math.floor(hour / 24) % 7 >= 5;

export const yearOfExposure = run({
  title: {
    en: "A year of infiltration and exposure",
    es: "Un año de infiltración y exposición",
    pt: "Um ano de infiltração e exposição",
  },
  when: "NOT([route=continuous])",
  weather: true,
  reads: {
    qtot: nch.totalRate,
    volume: nch.volume,
    balanced: nch.balanced,
    infiltrationCounts: nch.occupied,
    infiltrationMethod: infiltrationMethod.default("hourly"),
    qinf: nch.infiltration,
    leakageC: nch.leakageCoefficient,
    leakageN: nch.pressureExponent,
    storeys: nch.storeys.default(1),
    flue: nch.flue.default(false),
    foundation: nch.foundation.default("slab"),
    schedule: {
      weekdayFan: nch.fanFlow,
      weekdayOccupied: nch.occupied,
      weekendFan: nch.fanFlow,
      weekendOccupied: nch.occupied,
      block: blockName.optional(),
    },
  },
  compute(values, { weather, progress }) {
    const { qtot, volume, balanced, schedule, storeys, flue, foundation } = values;
    if (schedule.length !== 24) {
      refuse({ en: "expected 24 hours", es: "se esperan 24 horas" }, "schedule");
    }
    const house = { c: values.leakageC, n: values.leakageN, storeys, flue, foundation };
    const isHourly = values.infiltrationCounts && values.infiltrationMethod === "hourly";
    const steady = values.infiltrationCounts ? values.qinf : 0;

    const hours = Array.from(weather.temperature, (temperature, hour) => {
      if (hour % 730 === 0) progress(hour / weather.temperature.length);
      const wind = weather.windSpeed[hour];
      const planned = schedule[hour % 24];
      const [qfan, occupied] = isWeekend(hour)
        ? [planned.weekendFan, planned.weekendOccupied]
        : [planned.weekdayFan, planned.weekdayOccupied];
      const leaks = isHourly
        ? infiltrationFlows({ ...house, temperature, wind }, silent)
        : undefined;
      const qinf = leaks?.total ?? steady;
      const { additivity, total } = combinedFlow({ qfan, qinf, balanced }, silent);
      return { temperature, wind, qfan, occupied, leaks, qinf, additivity, qi: total, planned };
    });
    const qi = hours.map((hour) => hour.qi);
    const ri = exposures({ qtot, volume, seconds: 3600, r0: 1 }, qi, silent);
    const days = DAYS.map((day) => ri.slice(24 * day, 24 * day + 24));

    return {
      meanInfiltration: mean(hours.map((hour) => hour.qinf)),
      computedWsf: wsf({ weather: hours.map(({ temperature, wind }) => ({ temperature, wind })) }),
      hourly: {
        ...dateColumns(),
        qfan: hours.map((hour) => hour.qfan),
        temperature: weather.temperature,
        wind: weather.windSpeed,
        windDriven: hours.map((hour) => hour.leaks?.windDriven ?? null),
        stackDriven: hours.map((hour) => hour.leaks?.stackDriven ?? null),
        qinf: hours.map((hour) => hour.qinf),
        additivity: hours.map((hour) => hour.additivity),
        qi,
        occupied: hours.map((hour) => Number(hour.occupied)),
        block: hours.map((hour) => hour.planned.block ?? null),
        ri,
      },
      daily: {
        day: DAYS.map((day) => day + 1),
        peak: days.map(largest),
        mean: days.map(mean),
        meanLimit: DAYS.map(() => 1),
        peakLimit: DAYS.map(() => 5),
      },
    };
  },
});
