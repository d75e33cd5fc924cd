import { pvYield } from "../../functions/chile/cev/irradiation";
import { pipeLoss, solarAcs } from "../../functions/chile/cev/solar-thermal";
import { form, heading, input, note, result, sheet } from "../language";
import { amount, orElse, YEARLY, yesOrNo } from "./parts";
import { proposal, proposals, yearlyEnergy } from "./systems";

const THERMAL = { when: "[hasCollectors=yes]" };
const PHOTOVOLTAIC = { when: "[hasPanels=yes]" };
const MODELLED = { when: 'AND([hasPanels=yes], [generationProposed]="")' };
const NONE = { ...YEARLY, otherwise: 0 };

const served = (key: string, when: string): ReturnType<typeof input> =>
  input(amount("Superficie de viviendas servida", "Floor area served", "m²").optional(), {
    when,
    note: "Si el sistema es común",
    rules: [{ holds: `[${key}]>=N([area])`, message: "menor que la vivienda" }],
  });

const ownShare = (total: string, key: string): string =>
  `TERMO.CL.CEV_SHARE(${total}, [area], ${orElse(key, "[area]")})`;

const COLLECTORS =
  "[comuna], [solarZone], [area], [collector], [ownCollectors], [collectorTilt], [collectorAzimuth]";
const TESTED = "[collectorShading], [opticalEfficiency], [collectorLoss]";
const GROSS_HEAT = "([grossSolarWater] + [grossSolarHeating])";

export const renewables = sheet("ERNC", "Energías renovables no convencionales", [
  heading("Sistema solar térmico"),
  form({
    hasCollectors: yesOrNo("Tiene sistema solar térmico", "Has solar collectors").default(false),
    solarHeats: input(
      yesOrNo("Aporta también a la calefacción", "Also heats the rooms").default(false),
      THERMAL,
    ),
    collector: input(solarAcs.args.collector, THERMAL),
    collectorArea: input(solarAcs.args.gross, THERMAL),
    collectorsServe: served("collectorsServe", THERMAL.when),
    heaterInTank: input(
      yesOrNo(
        "El apoyo está dentro del estanque solar",
        "Auxiliary heater in the solar tank",
      ).default(false),
      THERMAL,
    ),
    collectorTilt: input(solarAcs.args.tilt, { ...THERMAL, decimals: 0 }),
    collectorAzimuth: input(solarAcs.args.azimuth, { ...THERMAL, decimals: 0 }),
    collectorShading: input(solarAcs.args.shading, THERMAL),
    opticalEfficiency: input(solarAcs.args.optical, THERMAL),
    collectorLoss: input(solarAcs.args.loss, THERMAL),
    pipeLength: input(pipeLoss.args.length, { ...THERMAL, decimals: 1 }),
    pipeInsulation: input(pipeLoss.args.insulation, { ...THERMAL, decimals: 0 }),
    ownCollectors: result(
      "Superficie de colectores considerada",
      ownShare("[collectorArea]*IF([heaterInTank=yes], 0.85, 1)", "collectorsServe"),
      { ...THERMAL, unit: "m²" },
    ),
    grossSolarWater: result(
      "Aporte bruto al ACS",
      `TERMO.CL.CEV_SOLAR_ACS(${COLLECTORS}, ${TESTED})`,
      { ...THERMAL, ...NONE },
    ),
    grossSolarHeating: result(
      "Aporte bruto a la calefacción",
      `TERMO.CL.CEV_SOLAR_HEATING(${COLLECTORS}, [heating]*[area], ${TESTED})`,
      {
        when: "AND([hasCollectors=yes], [solarHeats=yes])",
        ...NONE,
      },
    ),
  }),
  proposals(
    proposal(
      "pipeLoss",
      yearlyEnergy("Pérdida en cañerías", "Pipe loss"),
      ownShare(
        "TERMO.CL.CEV_PIPE_LOSS([collectorArea], [pipeLength], [pipeInsulation])",
        "collectorsServe",
      ),
      {
        ...{ ...THERMAL, ...NONE },
      },
    ),
  ),
  form({
    pipeFactor: result(
      "Factor de las cañerías",
      `TERMO.CL.CEV_PIPE_FACTOR(MIN([pipeLoss], ${GROSS_HEAT}), ${GROSS_HEAT})`,
      { when: `${GROSS_HEAT}>0`, otherwise: 1, decimals: 3 },
    ),
    solarWater: result(
      "Aporte solar al ACS",
      "MIN([waterDemand], [pipeFactor]*[grossSolarWater])",
      YEARLY,
    ),
    solarHeating: result(
      "Aporte solar a la calefacción",
      "[pipeFactor]*[grossSolarHeating]",
      YEARLY,
    ),
  }),
  heading("Sistema fotovoltaico"),
  form({
    hasPanels: yesOrNo("Tiene sistema fotovoltaico", "Has photovoltaics").default(false),
    peakPower: input(pvYield.args.peak, { ...MODELLED, decimals: 0 }),
    panelsServe: served("panelsServe", MODELLED.when),
    panelTilt: input(pvYield.args.tilt, { ...MODELLED, decimals: 0 }),
    panelAzimuth: input(pvYield.args.azimuth, { ...MODELLED, decimals: 0 }),
    panelShading: input(pvYield.args.shading, MODELLED),
    inverter: input(pvYield.args.inverter, MODELLED),
    onGrid: input(pvYield.args.onGrid, MODELLED),
  }),
  proposals({
    ...proposal("generation", yearlyEnergy("Generación fotovoltaica", "Photovoltaic yield"), "0", {
      ...PHOTOVOLTAIC,
      ...NONE,
    }),
    generationDefault: result(
      "Generación fotovoltaica",
      `TERMO.CL.CEV_PV_YIELD([comuna], [solarZone], ${ownShare("[peakPower]", "panelsServe")}, [panelTilt], [panelAzimuth], [panelShading], [inverter], [onGrid])`,
      { ...MODELLED, ...YEARLY },
    ),
  }),
  note(
    "Solo cuentan equipos con cinco años de garantía. Con varias orientaciones, ingrese la peor del 80 % mejor orientado.",
  ),
]);
