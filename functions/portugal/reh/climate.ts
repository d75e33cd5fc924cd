import { bandUpTo, formula, keyword, type Step } from "../../formula";
import { altitude, orientation, ORIENTATIONS, type Orientation } from "./arguments";
import { municipality, nuts3Of, place, type Place } from "./place";
import { DESPACHO_F } from "./source";
import { CLIMATE_SOURCE, SUMMER_RADIATION, type Nuts3 } from "./tables/climate";
import { MUNICIPALITIES_SOURCE } from "./tables/municipalities";

export const nuts3 = formula({
  id: "PT.REH_NUTS3",
  summary: { en: "NUTS III region of a municipality", pt: "NUTS III de um município" },
  notes: {
    en: 'The regions of 2008. For Lagoa and Calheta, add the region: "Lagoa (Algarve)".',
    pt: 'Regiões de 2008. Em Lagoa e Calheta, junte a região: "Lagoa (Algarve)".',
  },
  source: MUNICIPALITIES_SOURCE,
  args: { municipality },
  unit: "",
  example: ["Lisboa"],
  compute: ({ municipality }, step) => nuts3Of(municipality, step),
});

const BY_ALTITUDE = {
  m: { column: 2, symbol: "M", unit: "meses" },
  gd: { column: 3, symbol: "GD", unit: "°C·dia" },
  tei: { column: 4, symbol: "θext,i", unit: "°C" },
  tev: { column: 5, symbol: "θext,v", unit: "°C" },
} as const;

function atAltitude(
  { climate }: Place,
  z: number,
  quantity: keyof typeof BY_ALTITUDE,
  step: Step,
): number {
  const { column, symbol, unit } = BY_ALTITUDE[quantity];
  const [[Xref, a], zref] = [climate[column], climate[1]];
  return step(`${symbol} = Xref + a·(z − zref)/1000`, Xref + (a * (z - zref)) / 1000, unit, {
    where: { Xref, a, zref },
    source: CLIMATE_SOURCE,
  });
}

export const climate = formula({
  id: "PT.REH_CLIMATE",
  summary: { en: "A climate figure of a site", pt: "Parâmetro climático de um local" },
  notes: {
    en: "gd: degree-days. m: months of heating. tei, tev: mean °C of the coldest month and of the summer. gsul: kWh/m² a month. zref: reference altitude.",
    pt: "gd: graus-dia. m: meses de aquecimento. tei, tev: média do mês mais frio e do verão, em °C. gsul: kWh/m² por mês. zref: altitude de referência.",
  },
  source: CLIMATE_SOURCE,
  args: {
    place,
    altitude,
    quantity: keyword({
      label: { en: "Quantity", pt: "Parâmetro" },
      options: ["gd", "m", "tei", "tev", "gsul", "zref"],
    }),
  },
  unit: "",
  example: ["Lisboa", 140, "gd"],
  compute({ place, altitude, quantity }, step) {
    nuts3Of(place, step);
    if (quantity === "zref") return step<number>("zref", place.climate[1], "m");
    if (quantity === "gsul") return step<number>("Gsul", place.climate[6], "kWh/m²");
    return atAltitude(place, altitude, quantity, step);
  },
});

export function summerRadiationOn(region: Nuts3, facing: Orientation, step: Step): number {
  const radiation = SUMMER_RADIATION[region][ORIENTATIONS.indexOf(facing)];
  if (region === "Açores" && facing === "S") {
    step.warn(
      {
        en: `Isol = ${radiation} is low beside its neighbours, but both transcriptions give it`,
        pt: `Isol = ${radiation} é baixo face aos vizinhos, mas consta das duas transcrições`,
      },
      CLIMATE_SOURCE,
    );
  }
  return radiation;
}

export const isol = formula({
  id: "PT.REH_ISOL",
  summary: {
    en: "Solar energy on a surface over the summer",
    pt: "Energia solar numa superfície na estação de arrefecimento",
  },
  source: CLIMATE_SOURCE,
  args: { place, orientation },
  unit: "kWh/m²",
  example: ["Lisboa", "W"],
  compute: ({ place, orientation }, step) =>
    step("Isol", summerRadiationOn(nuts3Of(place, step), orientation, step), "kWh/m²"),
});

export const zone = formula({
  id: "PT.REH_ZONE",
  summary: { en: "Winter and summer climate zones", pt: "Zonas climáticas de inverno e de verão" },
  source: DESPACHO_F.clause("zonas climáticas"),
  args: { place, altitude },
  unit: "",
  example: ["Lisboa", 140],
  compute({ place, altitude }, step) {
    nuts3Of(place, step);
    const winter = 1 + bandUpTo([1300, 1800, Infinity], atAltitude(place, altitude, "gd", step));
    const summer = 1 + bandUpTo([20, 22, Infinity], atAltitude(place, altitude, "tev", step));
    return step("Zona", `I${winter}-V${summer}`, "", {
      note: {
        en: "I1 up to 1300 degree-days, I2 up to 1800; V1 up to 20 °C, V2 up to 22; unrounded",
        pt: "I1 até 1300 graus-dia, I2 até 1800; V1 até 20 °C, V2 até 22; sem arredondar",
      },
    });
  },
});
