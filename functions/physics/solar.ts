import {
  formula,
  fraction,
  keyword,
  quantity,
  type Argument,
  type Step,
  type Text,
  type ValuesOf,
} from "../formula";
import { acosDegrees } from "./angles";
import {
  erbsSplit,
  groundReflected,
  isotropicSky,
  isSunUp,
  LOWEST_BEAM_ZENITH,
  perezSky,
  skyOnSurface,
} from "./sky";
import { ALMANAC, ASHRAE_FUNDAMENTALS, ERBS, PEREZ, SPENCER } from "./source";
import * as sun from "./sun";

const angle = (symbol: string, min: number, max: number, label: Text): Argument<number> =>
  quantity({ label, symbol, unit: "°", min, max });

const irradiance = (symbol: string, label: Text): Argument<number> =>
  quantity({ label, symbol, unit: "W/m²", min: 0 });

const zenith = angle("θz", 0, 180, {
  en: "Sun's zenith angle",
  es: "Ángulo cenital del sol",
  pt: "Ângulo zenital do sol",
});

const geometry = {
  tilt: angle("β", 0, 180, {
    en: "Tilt, 0 facing up",
    es: "Inclinación, 0 hacia arriba",
    pt: "Inclinação, 0 voltada para cima",
  }),
  azimuth: angle("γ", -360, 360, {
    en: "Surface azimuth, clockwise from north",
    es: "Azimut de la superficie, horario desde el norte",
    pt: "Azimute da superfície, horário a partir do norte",
  }),
  zenith,
  sunAzimuth: angle("γs", -360, 360, {
    en: "Sun's azimuth, clockwise from north",
    es: "Azimut del sol, horario desde el norte",
    pt: "Azimute do sol, horário a partir do norte",
  }),
};

const day = quantity({
  label: { en: "Day of the year", es: "Día del año", pt: "Dia do ano" },
  symbol: "day",
  min: 1,
  below: 367,
});

const ghi = irradiance("GHI", {
  en: "Global horizontal irradiance",
  es: "Irradiancia global horizontal",
  pt: "Irradiância global horizontal",
});

const radiation = {
  dni: irradiance("DNI", {
    en: "Direct normal irradiance",
    es: "Irradiancia directa normal",
    pt: "Irradiância direta normal",
  }),
  dhi: irradiance("DHI", {
    en: "Diffuse horizontal irradiance",
    es: "Irradiancia difusa horizontal",
    pt: "Irradiância difusa horizontal",
  }),
  extraterrestrial: quantity({
    label: {
      en: "Extraterrestrial irradiance",
      es: "Irradiancia extraterrestre",
      pt: "Irradiância extraterrestre",
    },
    symbol: "E0",
    unit: "W/m²",
    above: 0,
  }),
};

const model = keyword({
  label: { en: "Sky model", es: "Modelo de cielo", pt: "Modelo de céu" },
  options: { perez: {}, isotropic: { es: "isótropo", pt: "isotrópico" } },
}).default("perez");

const GEOMETRY = ASHRAE_FUNDAMENTALS.clause("14");

export const sunPosition = formula({
  id: "PHYS.SUN_POSITION",
  summary: {
    en: "Sun's zenith angle and azimuth",
    es: "Ángulo cenital y azimut del sol",
    pt: "Ângulo zenital e azimute do sol",
  },
  notes: {
    en: "The azimuth runs clockwise from north in both hemispheres. There is no refraction. The offset includes any summer time, and dates are of Excel's 1900 system. For hourly weather, give the middle of the hour.",
    es: "El azimut es horario desde el norte en ambos hemisferios. No hay refracción. El huso incluye el horario de verano, y las fechas son del sistema 1900 de Excel. Con datos horarios, dé la mitad de la hora.",
    pt: "O azimute é horário a partir do norte em ambos os hemisférios. Não há refração. O fuso inclui a hora de verão, e as datas são do sistema 1900 do Excel. Com dados horários, dê o meio da hora.",
  },
  source: ALMANAC.clause(""),
  args: {
    latitude: angle("φ", -90, 90, {
      en: "Latitude, positive north",
      es: "Latitud, positiva al norte",
      pt: "Latitude, positiva a norte",
    }),
    longitude: angle("Λ", -180, 180, {
      en: "Longitude, positive east",
      es: "Longitud, positiva al este",
      pt: "Longitude, positiva a leste",
    }),
    utcOffset: quantity({
      label: { en: "Offset from UTC", es: "Huso respecto de UTC", pt: "Fuso em relação a UTC" },
      symbol: "tz",
      unit: "h",
      min: -12,
      max: 14,
    }),
    // Excel's calendar is a day out before 1 March 1900, and a time with no date falls there.
    time: quantity({
      label: { en: "Local date and time", es: "Fecha y hora locales", pt: "Data e hora locais" },
      symbol: "t",
      min: 61,
      below: 2958466,
    }),
  },
  unit: "°",
  spills: "row",
  example: [-33.45, -70.67, -4, 45464.5],
  compute({ latitude, longitude, utcOffset, time }, step) {
    const days = step("n = t − tz/24 − 36526.5", sun.daysFromEpoch(time, utcOffset), "day");
    const { zenith, azimuth } = sun.sunPosition(latitude, longitude, days, step);
    return [zenith, azimuth];
  },
});

function cosIncidence(
  { tilt, azimuth, zenith, sunAzimuth }: ValuesOf<typeof geometry>,
  step: Step,
): number {
  const cosine = sun.cosIncidence(tilt, azimuth, zenith, sunAzimuth);
  return step("cosθ = cos(β)·cos(θz) + sin(β)·sin(θz)·cos(γs − γ)", cosine, "", {
    source: GEOMETRY,
  });
}

export const incidence = formula({
  id: "PHYS.INCIDENCE",
  summary: {
    en: "Sun's angle of incidence on a surface",
    es: "Ángulo de incidencia del sol sobre una superficie",
    pt: "Ângulo de incidência do sol numa superfície",
  },
  notes: {
    en: "Beyond 90° the sun is behind the surface.",
    es: "Con más de 90° el sol está detrás de la superficie.",
    pt: "Acima de 90° o sol está atrás da superfície.",
  },
  source: GEOMETRY,
  args: geometry,
  unit: "°",
  example: [90, 0, 30, 60],
  compute: (given, step) => step("θ = acos(cosθ)", acosDegrees(cosIncidence(given, step)), "°"),
});

export const extraterrestrial = formula({
  id: "PHYS.EXTRATERRESTRIAL",
  summary: {
    en: "Normal irradiance above the atmosphere",
    es: "Irradiancia normal fuera de la atmósfera",
    pt: "Irradiância normal fora da atmosfera",
  },
  source: SPENCER.clause(""),
  args: { day },
  unit: "W/m²",
  example: [172],
  compute: ({ day }, step) => sun.extraterrestrialIrradiance(day, step),
});

export const splitGhi = formula({
  id: "PHYS.SPLIT_GHI",
  summary: {
    en: "Direct normal and diffuse irradiance, from the global",
    es: "Irradiancia directa normal y difusa, a partir de la global",
    pt: "Irradiância direta normal e difusa, a partir da global",
  },
  source: ERBS.clause(""),
  args: { ghi, zenith, day },
  unit: "W/m²",
  spills: "row",
  example: [600, 40, 172],
  compute({ ghi, zenith, day }, step) {
    const above = step("E0", extraterrestrial({ day }), "W/m²", {
      source: extraterrestrial.source,
    });
    if (zenith > LOWEST_BEAM_ZENITH)
      step.note({
        en: "Beyond 87°, all is diffuse",
        es: "Con más de 87°, todo es difuso",
        pt: "Acima de 87°, tudo é difuso",
      });
    const { directNormal, diffuseHorizontal } = erbsSplit(ghi, zenith, above, step);
    return [directNormal, diffuseHorizontal];
  },
});

const underSky = { ...geometry, ...radiation, model };

function fromSky(
  { tilt, zenith, dni, dhi, extraterrestrial, model }: ValuesOf<typeof underSky>,
  cosine: number,
  step: Step,
): number {
  if (!isSunUp(zenith))
    step.note(
      {
        en: "The sun is down: no beam, and an isotropic sky",
        es: "El sol está bajo el horizonte: sin directa y con cielo isótropo",
        pt: "O sol está abaixo do horizonte: sem direta e com céu isotrópico",
      },
      GEOMETRY,
    );
  if (model === "isotropic" || !isSunUp(zenith) || dhi === 0) {
    return step("Ed = DHI·(1 + cos(β))/2", skyOnSurface(isotropicSky(dhi), tilt, cosine), "W/m²", {
      source: GEOMETRY,
    });
  }
  const sky = perezSky(zenith, dni, dhi, extraterrestrial, step);
  return step(
    "Ed = max(0, Diso·(1 + cos(β))/2 + Dcs·max(0, cosθ) + Dhor·sin(β))",
    skyOnSurface(sky, tilt, cosine),
    "W/m²",
  );
}

export const skyDiffuse = formula({
  id: "PHYS.SKY_DIFFUSE",
  summary: {
    en: "Diffuse irradiance from the sky on a surface",
    es: "Irradiancia difusa del cielo sobre una superficie",
    pt: "Irradiância difusa do céu numa superfície",
  },
  source: PEREZ.clause(""),
  args: underSky,
  unit: "W/m²",
  example: [90, 0, 50, 20, 600, 150, 1400],
  compute: (given, step) => fromSky(given, cosIncidence(given, step), step),
});

export const tiltedIrradiance = formula({
  id: "PHYS.TILTED_IRRADIANCE",
  summary: {
    en: "Total irradiance on a surface: beam, sky and ground",
    es: "Irradiancia total sobre una superficie: directa, del cielo y del suelo",
    pt: "Irradiância total numa superfície: direta, do céu e do solo",
  },
  notes: {
    en: "An albedo of 0 counts as 0, and desktop Excel passes a blank cell as 0: leave the argument out instead.",
    es: "Un albedo de 0 cuenta como 0, y Excel de escritorio pasa una celda vacía como 0: omita el argumento.",
    pt: "Um albedo de 0 conta como 0, e o Excel para computador passa uma célula vazia como 0: omita o argumento.",
  },
  source: PEREZ.clause(""),
  args: {
    ...geometry,
    ghi,
    ...radiation,
    albedo: fraction({
      label: { en: "Ground reflectance", es: "Albedo del suelo", pt: "Albedo do solo" },
      symbol: "ρg",
    }).default(0.2),
    model,
  },
  unit: "W/m²",
  example: [90, 0, 50, 20, 536, 600, 150, 1400],
  compute(given, step) {
    const { tilt, zenith, ghi, dni, albedo } = given;
    const details = { source: GEOMETRY };
    const cosine = cosIncidence(given, step);
    const sky = fromSky(given, cosine, step);
    const beam = isSunUp(zenith)
      ? step("Eb = DNI·max(0, cosθ)", dni * Math.max(0, cosine), "W/m²", details)
      : step("Eb", 0, "W/m²", details);
    const ground = step(
      "Er = ρg·GHI·(1 − cos(β))/2",
      groundReflected(ghi, albedo, tilt),
      "W/m²",
      details,
    );
    return step("E = Eb + Ed + Er", beam + sky + ground, "W/m²", details);
  },
});
