import type { Indicator } from "../../functions/spain/rating/arguments";

// What a certificate declares, by the name of its cell, and where its XML keeps it.

/** The element and the words of each service. */
export const SERVICES = {
  heating: ["Calefaccion", "calefacción"],
  cooling: ["Refrigeracion", "refrigeración"],
  acs: ["ACS", "ACS"],
  lighting: ["Iluminacion", "iluminación"],
} as const;

export type Service = keyof typeof SERVICES;
export const services = Object.keys(SERVICES) as Service[];

export interface Figure {
  readonly label: string;
  readonly path: string;
  /** Where its letter is, if it takes one. */
  readonly letter?: string;
  /** Its indicator on the scale of dwellings. */
  readonly indicator?: Indicator;
  /** Where its class limits are, if they are declared. */
  readonly scale?: string;
}

function totalAndParts(
  [total, suffix]: readonly [string, string],
  words: string,
  path: string,
  indicator: "co2" | "ep",
): Record<string, Figure> {
  const rating = `Calificacion/${path.replace("Consumo/", "")}`;
  const parts = services.map((service): [string, Figure] => {
    const [element, name] = SERVICES[service];
    return [
      service + suffix,
      {
        label: `${words}: ${name}`,
        path: `${path}/${element}`,
        letter: `${rating}/${element}`,
        indicator: service === "lighting" ? undefined : `${service}_${indicator}`,
      },
    ];
  });
  return {
    [total]: {
      label: `${words}: global`,
      path: `${path}/Global`,
      letter: `${rating}/Global`,
      indicator,
      scale: `${rating}/EscalaGlobal`,
    },
    ...Object.fromEntries(parts),
  };
}

function demandOf(service: "heating" | "cooling"): Figure {
  const [element, name] = SERVICES[service];
  return {
    label: `Demanda de ${name}`,
    path: `Demanda/EdificioObjeto/${element}`,
    letter: `Calificacion/Demanda/${element}`,
    indicator: `${service}_demand`,
    scale: `Calificacion/Demanda/Escala${element}`,
  };
}

export const FIGURES: Readonly<Record<string, Figure>> = {
  ...totalAndParts(["emissions", "Emissions"], "Emisiones", "EmisionesCO2", "co2"),
  electricEmissions: {
    label: "Emisiones por consumo eléctrico",
    path: "EmisionesCO2/ConsumoElectrico",
  },
  fuelEmissions: { label: "Emisiones por otros combustibles", path: "EmisionesCO2/ConsumoOtros" },
  ...totalAndParts(
    ["primaryEnergy", "Primary"],
    "Energía primaria",
    "Consumo/EnergiaPrimariaNoRenovable",
    "ep",
  ),
  heatingDemand: demandOf("heating"),
  coolingDemand: demandOf("cooling"),
  acsDemand: { label: "Demanda de ACS", path: "Demanda/EdificioObjeto/ACS" },
  totalDemand: { label: "Demanda global", path: "Demanda/EdificioObjeto/Global" },
};

/** The classes that have an upper limit. */
export const BOUNDED = ["A", "B", "C", "D", "E", "F"] as const;

export const DESCRIPTIONS = {
  buildingName: ["Nombre del edificio", "IdentificacionEdificio/NombreDelEdificio"],
  address: ["Dirección", "IdentificacionEdificio/Direccion"],
  municipality: ["Municipio", "IdentificacionEdificio/Municipio"],
  postcode: ["Código postal", "IdentificacionEdificio/CodigoPostal"],
  province: ["Provincia", "IdentificacionEdificio/Provincia"],
  cadastre: ["Referencia/s catastral/es", "IdentificacionEdificio/ReferenciaCatastral"],
  built: ["Año de construcción", "IdentificacionEdificio/AnoConstruccion"],
  regulation: ["Normativa vigente", "IdentificacionEdificio/NormativaVigente"],
  procedure: ["Procedimiento", "IdentificacionEdificio/Procedimiento"],
  certifierName: ["Técnico certificador", "DatosDelCertificador/NombreyApellidos"],
  issued: ["Fecha", "DatosDelCertificador/Fecha"],
} as const;
