import { count, fraction, keyword, quantity, type Argument } from "../../formula";

export const temperature = (symbol: string, en: string, es: string): Argument<number> =>
  quantity({ label: { en, es }, symbol, unit: "°C", above: -273.15, max: 1000 });

export const t1 = temperature("T1", "Air temperature on side 1", "Temperatura del aire del lado 1");
export const t2 = temperature("T2", "Air temperature on side 2", "Temperatura del aire del lado 2");

export const coefficient = (symbol: string, en: string, es: string): Argument<number> =>
  quantity({ label: { en, es }, symbol, unit: "W/m²K", above: 0 });

export const h1 = coefficient("h1", "Surface coefficient of side 1", "Coeficiente del lado 1");
export const h2 = coefficient("h2", "Surface coefficient of side 2", "Coeficiente del lado 2");

export const faceToFace = quantity({
  label: { en: "Conductance from face to face", es: "Conductancia entre caras" },
  symbol: "C",
  unit: "W/m²K",
  min: 0.001,
});

export const area = quantity({
  label: { en: "Area", es: "Área" },
  symbol: "A",
  unit: "m²",
  above: 0,
  max: 1e5,
});

export const thickness = quantity({
  label: { en: "Thickness", es: "Espesor" },
  symbol: "e",
  unit: "m",
  above: 0,
  max: 5,
});

export const conductivity = quantity({
  label: { en: "Conductivity", es: "Conductividad" },
  symbol: "k",
  unit: "W/mK",
  min: 0.001,
  max: 1e5,
});

/** A layer of a massive wall. The last three are blank in one without mass. */
export const LAYER = {
  thickness,
  conductivity,
  density: quantity({
    label: { en: "Density", es: "Densidad" },
    symbol: "ρ",
    unit: "kg/m³",
    above: 0,
    max: 25000,
  }).optional(),
  specificHeat: quantity({
    label: { en: "Specific heat", es: "Calor específico" },
    symbol: "c",
    unit: "J/kgK",
    min: 50,
    max: 1e5,
  }).optional(),
  points: count({ label: { en: "Internal points", es: "Puntos internos" }, max: 59 }).optional(),
};

export const volume = quantity({
  label: { en: "Volume of air", es: "Volumen de aire" },
  symbol: "V",
  unit: "m³",
  min: 0.001,
  max: 1e8,
});

export const airChanges = quantity({
  label: { en: "Air changes", es: "Renovaciones de aire" },
  symbol: "N",
  unit: "1/h",
  min: 0,
  max: 200,
});

export const density = quantity({
  label: { en: "Density of air", es: "Densidad del aire" },
  symbol: "ρ",
  unit: "kg/m³",
  min: 0.3,
  max: 2,
});

export const discharge = fraction({
  label: { en: "Discharge coefficient", es: "Coeficiente de descarga" },
  symbol: "Cd",
}).default(0.6);

const size = { unit: "m", above: 0, max: 20 };

export const doorWidth = quantity({ label: { en: "Width", es: "Ancho" }, symbol: "W", ...size });
export const doorHeight = quantity({ label: { en: "Height", es: "Altura" }, symbol: "H", ...size });

export const doorForm = keyword({
  label: { en: "Door equation", es: "Ecuación de las puertas" },
  options: { physical: { es: "física" }, printed: { es: "impresa" } },
}).default("physical");

export const ventArea = quantity({
  label: { en: "Area of one opening", es: "Área de una abertura" },
  symbol: "A",
  unit: "m²",
  above: 0,
  max: 100,
});

export const ventHeight = quantity({
  label: { en: "Height between centres", es: "Altura entre centros" },
  symbol: "H",
  ...size,
  max: 50,
});

const transmittance = { unit: "W/m²K", above: 0, max: 50 };

export const uDay = quantity({ label: { en: "U by day", es: "U de día" }, ...transmittance });
export const uNight = quantity({ label: { en: "U by night", es: "U de noche" }, ...transmittance });

export const azimuth = quantity({
  label: {
    en: "Azimuth (0 south, 90 east, 180 north, 270 west)",
    es: "Azimut (0 sur, 90 este, 180 norte, 270 oeste)",
  },
  symbol: "γ",
  unit: "°",
  min: -360,
  max: 360,
});

export const covers = count({
  label: { en: "Transparent covers", es: "Cubiertas transparentes" },
  max: 10,
});

export const timeOfDay = (en: string, es: string): Argument<number> =>
  quantity({ label: { en, es }, unit: "h", min: 0, max: 24 });
