import { formula, table } from "../../formula";
import { outdoorTemperature, windSpeed } from "./arguments";
import { LBNL_5795E } from "./source";

/** The one-storey house with a flue for which the factor is defined. */
const HOUSE = { area: 185, height: 2.5, ela: 0.074, n: 0.67 };

export const wsf = formula({
  id: "CL.NCH3309_WSF",
  summary: {
    en: "Weather and shielding factor, computed from hourly weather; not official",
    es: "Factor de clima y protección, calculado con clima horario; no oficial",
  },
  notes: {
    en: "NCh3309 cites a table of wsf that it does not print. Give a whole year.",
    es: "NCh3309 cita una tabla de wsf que no imprime. Entregue un año completo.",
  },
  source: LBNL_5795E.clause("turnover-time method"),
  args: {
    weather: table({
      label: { en: "Hourly weather", es: "Clima horario" },
      columns: { temperature: outdoorTemperature, wind: windSpeed },
      series: true,
    }),
  },
  unit: "",
  example: [
    [
      [8, 2],
      [12, 3],
      [16, 4],
    ],
  ],
  compute({ weather }, step) {
    const { area, height, ela, n } = HOUSE;
    const leakage = ela * Math.sqrt(2 / 1.2) * 4 ** (0.5 - n);
    const c = step("c = 0.074·√(2/1.2)·4^(0.5 − n)", leakage, "m³/(s·Paⁿ)", { where: { n } });

    let turnover = 0;
    let total = 0;
    for (const { temperature, wind } of weather) {
      const stackFlow = c * 0.069 * Math.abs(22 - temperature) ** n;
      const windFlow = c * 0.142 * (0.7 * 0.48 * Math.max(wind, 1)) ** (2 * n);
      const changes = (3600 * Math.hypot(stackFlow, windFlow)) / (height * area);
      turnover = -Math.expm1(-changes) / changes + turnover * Math.exp(-changes);
      total += turnover;
    }
    if (weather.length < 8760) {
      step.warn({
        en: `${weather.length} hours are less than a year`,
        es: `${weather.length} horas son menos de un año`,
      });
    }
    const meanTurnover = step("τ = Στi/N", total / weather.length, "h", {
      where: { Στi: total, N: weather.length },
    });
    return step("wsf = 185/(0.074·1000·τ)", area / (ela * 1000 * meanTurnover));
  },
});
