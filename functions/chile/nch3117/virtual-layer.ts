import { at, formula } from "../../formula";
import * as ground from "../../physics/ground";
import * as nch from "./arguments";

const { NCH3117 } = ground;

export const rfEff = formula({
  id: "CL.NCH3117_RF_EFF",
  summary: {
    en: "Effective resistance of a floor, with the ground",
    es: "Resistencia térmica efectiva de un piso, con el efecto del suelo",
  },
  notes: nch.SURFACES_NOTE,
  source: NCH3117.clause("7.6"),
  args: { u: nch.u, surfaces: nch.surfaces },
  unit: "m²K/W",
  example: [0.4],
  compute: ({ u, surfaces }, step) =>
    at({ argument: "u" }, () => ground.effectiveResistance({ u, ...nch.filmsOf(surfaces) }, step)),
});

export const rvi = formula({
  id: "CL.NCH3117_RVI",
  summary: {
    en: "Resistance of the virtual layer, for an hourly model",
    es: "Resistencia de la capa virtual, para un modelo horario",
  },
  notes: nch.SURFACES_NOTE,
  source: NCH3117.clause("Annex D"),
  args: { u: nch.u, rf: nch.rf, soil: nch.soil, surfaces: nch.surfaces },
  unit: "m²K/W",
  example: [0.4, 1.25],
  compute: ({ u, rf, soil, surfaces }, step) =>
    ground.virtualResistance(
      {
        u,
        floorResistance: rf,
        conductivity: nch.conductivityOf(soil, step),
        ...nch.filmsOf(surfaces),
      },
      step,
    ),
});

export const virtualTemp = formula({
  id: "CL.NCH3117_VIRTUAL_TEMP",
  summary: {
    en: "A month's virtual ground temperature, for an hourly model",
    es: "Temperatura virtual del suelo en un mes, para un modelo horario",
  },
  source: NCH3117.clause("Annex D"),
  args: {
    flow: nch.heatFlow("Φm", "Heat flow of the month", "Flujo de calor del mes"),
    area: nch.area,
    u: nch.u,
    perimeter: nch.perimeter,
    psiWf: nch.psiWf,
    indoors: nch.ti.describedAs({ symbol: "θi,m" }),
    indoorMean: nch.indoorMean,
    outdoorMean: nch.outdoorMean,
  },
  unit: "°C",
  example: [620, 63, 0.85, 32, 0.1, 20, 21.5, 14.7],
  compute: ({ area, u, perimeter, psiWf, ...month }, step) =>
    ground.virtualTemperature(
      { conductance: area * u, junction: perimeter * psiWf },
      month,
      month,
      step,
    ),
});
