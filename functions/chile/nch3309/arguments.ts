import { count, flag, keyword, quantity, type Argument, type Text } from "../../formula";

/** An airflow in L/s, which may be 0. */
export const flow = (symbol: string, label: Text): Argument<number> =>
  quantity({ label, symbol, unit: "L/s", min: 0 });

export const floorArea = quantity({
  label: { en: "Floor area", es: "Superficie del suelo" },
  symbol: "A",
  unit: "m²",
  above: 0,
});

export const bedrooms = count({ label: { en: "Bedrooms", es: "Dormitorios" }, symbol: "Nbr" });

export const occupants = count({
  label: { en: "Occupants, if known", es: "Ocupantes, si se conocen" },
  symbol: "P",
  min: 1,
});

export const allowFewer = flag({
  label: {
    en: "The authority approves fewer occupants than bedrooms + 1",
    es: "La autoridad aprueba menos ocupantes que dormitorios + 1",
  },
});

export const totalRate = quantity({
  label: { en: "Total ventilation rate required", es: "Tasa total de ventilación necesaria" },
  symbol: "Qtot",
  unit: "L/s",
  above: 0,
});

export const fanFlow = flow("Qfan", { en: "Mechanical ventilation", es: "Ventilación mecánica" });

export const infiltration = flow("Qinf", { en: "Infiltration", es: "Infiltración" });

export const balanced = flag({
  label: {
    en: "Balanced system: supply within 20 % of exhaust",
    es: "Sistema equilibrado: impulsión y extracción difieren un 20 % o menos",
  },
});

export const volume = quantity({
  label: { en: "Volume", es: "Volumen" },
  symbol: "V",
  unit: "m³",
  above: 0,
});

export const height = quantity({
  label: {
    en: "Height of the pressure boundary above grade",
    es: "Altura de la barrera de presión sobre el terreno",
  },
  symbol: "H",
  unit: "m",
  above: 0,
});

export const leakageAt50Pa = flow("Q50", { en: "Leakage at 50 Pa", es: "Fuga a 50 Pa" });

export const leakageArea = quantity({
  label: { en: "Effective leakage area at 4 Pa", es: "Superficie efectiva de fuga a 4 Pa" },
  symbol: "ELA",
  unit: "m²",
  min: 0,
});

export const weatherFactor = quantity({
  label: { en: "Weather and shielding factor", es: "Factor de clima y protección" },
  symbol: "wsf",
  above: 0,
});

export const pressureExponent = quantity({
  label: { en: "Pressure exponent", es: "Exponente de presión" },
  symbol: "n",
  min: 0.5,
  max: 1,
});

export const leakageCoefficient = quantity({
  label: { en: "Leakage coefficient", es: "Coeficiente de fuga de la envolvente" },
  symbol: "C",
  unit: "L/(s·Paⁿ)",
  min: 0,
});

export const outdoorTemperature = quantity({
  label: { en: "Outdoor temperature", es: "Temperatura exterior" },
  symbol: "Tout",
  unit: "°C",
  min: -70,
  max: 70,
});

export const windSpeed = quantity({
  label: { en: "Wind speed at the station", es: "Velocidad del viento en la estación" },
  symbol: "Umet",
  unit: "m/s",
  min: 0,
  max: 40,
});

export const storeys = count({ label: { en: "Storeys", es: "Pisos" }, min: 1, max: 3 });

export const flue = flag({
  label: {
    en: "Open fireplace, or an appliance that burns room air",
    es: "Salida de humos: chimenea abierta o artefacto que usa aire interior",
  },
});

export const foundation = keyword({
  label: { en: "Foundation", es: "Base" },
  options: {
    slab: { es: "losa a nivel", aliases: ["losa"] },
    basement: { es: "sótano" },
    crawlspace: { es: "entrepiso", aliases: ["crawl space"] },
  },
});

export const occupied = flag({ label: { en: "Occupied", es: "Ocupado" } });

export const filterMethod = keyword({
  label: { en: "Filter test", es: "Ensayo del filtro" },
  options: {
    merv: { es: "MERV" },
    pm25: { es: "PM2,5", aliases: ["pm2.5"] },
    ahri: { es: "AHRI 680" },
  },
});

export const exhaustRoom = keyword({
  label: { en: "Room", es: "Recinto" },
  options: {
    bathroom: { es: "baño" },
    "kitchen-enclosed": { es: "cocina cerrada" },
    "kitchen-open": { es: "cocina abierta" },
  },
});

export const exhaustMode = keyword({
  label: { en: "Mode", es: "Modo" },
  options: { demand: { es: "por demanda", aliases: ["demanda"] }, continuous: { es: "continuo" } },
});

export const exhaustDevice = keyword({
  label: { en: "Kitchen fan", es: "Extractor de cocina" },
  options: { hood: { es: "campana" }, other: { es: "otro" } },
});

export const ductKind = keyword({
  label: { en: "Duct", es: "Conducto" },
  options: { rigid: { es: "rígido" }, flex: { es: "flexible" } },
});

export const openingUse = keyword({
  label: { en: "Use", es: "Uso" },
  options: {
    habitable: { es: "habitable" },
    toilet: { es: "inodoro", aliases: ["baño"] },
    utility: { es: "cuarto de servicio", aliases: ["servicio"] },
  },
});

export const deficitRoom = keyword({
  label: { en: "Room", es: "Recinto" },
  options: { bathroom: { es: "baño" }, kitchen: { es: "cocina" } },
});

export const ratedExhaust = flow("Qe", { en: "Rated exhaust", es: "Extracción existente" });

export const windowCredit = flag({
  label: { en: "Openable window accepted", es: "Ventana operable aceptada" },
});
