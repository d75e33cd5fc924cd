import { formula, keyword, quantity, refuse, tableRow } from "../../formula";
import { PER_AREA, region, summerZone, winterZone } from "./arguments";
import { RCCTE } from "./source";
import { SUMMER, SUNSHINE, WINTER } from "./tables/climate";
import { DOUBTFUL, MUNICIPALITIES, PRINTED_AS, UNLISTED } from "./tables/zones";

type Island = "acores" | "madeira";

const PLACES: readonly { readonly name: string; readonly zones?: string }[] = [
  ...Object.entries(MUNICIPALITIES).flatMap(([zones, names]) =>
    names.map((name) => ({ name, zones })),
  ),
  ...["Açores", "Madeira"].map((name) => ({ name, zones: "I1-V1" })),
  ...UNLISTED.map((name) => ({ name })),
];

/** The row of a climate table: the zone's, or an island's own. */
export function climateRow<Zone extends string>(
  zone: Zone,
  region: Island | "continente",
): Zone | Island {
  if (region === "continente") return zone;
  if (!zone.endsWith("1")) {
    refuse(
      {
        en: `the islands are I1-V1, not ${zone}`,
        pt: `as ilhas são I1-V1, e não ${zone}`,
      },
      "region",
    );
  }
  return region;
}

export const zone = formula({
  id: "PT.RCCTE_ZONE",
  summary: { en: "Winter and summer zones of 1990", pt: "Zonas climáticas de 1990" },
  source: RCCTE.clause("Quadro III.1"),
  args: {
    municipality: tableRow({
      label: { en: "Municipality, Açores or Madeira", pt: "Concelho, Açores ou Madeira" },
      // Decomposed, an accented letter sorts with its plain one, and no slow collator is needed.
      rows: PLACES.toSorted((a, b) => (a.name.normalize("NFD") < b.name.normalize("NFD") ? -1 : 1)),
      names: ({ name }) => [name, PRINTED_AS[name] ?? name],
    }),
  },
  unit: "",
  example: ["Lisboa"],
  compute({ municipality: { name, zones } }, step) {
    if (zones === undefined) {
      refuse(
        {
          en: `${name} is not in Quadro III.1; give its zones yourself`,
          pt: `${name} não consta do Quadro III.1; indique as suas zonas`,
        },
        "municipality",
      );
    }
    if (name === DOUBTFUL) {
      step.warn({
        en: `${name} is printed as I3, though its neighbours on the coast are I2`,
        pt: `${name} vem como I3, embora os seus vizinhos do litoral sejam I2`,
      });
    }
    return step("zona", zones);
  },
});

const HIGH_GROUND = 1000;

export const gd = formula({
  id: "PT.RCCTE_GD",
  summary: { en: "Heating degree-days, base 15 °C", pt: "Graus-dias de aquecimento na base 15 °C" },
  source: RCCTE.clause("Quadro III.2"),
  args: {
    zone: winterZone,
    region,
    altitude: quantity({
      ...{ label: { en: "Altitude", pt: "Altitude" }, symbol: "H" },
      ...{ unit: "m", min: 0, max: 2400 },
    }).default(0),
  },
  unit: "°C·dia",
  example: ["I3", "continente", 1200],
  compute({ zone, region, altitude }, step) {
    const row = climateRow(zone, region);
    if (altitude > HIGH_GROUND) {
      if (row === "I3") return step("GD = H + 800", altitude + 800, "°C·dia");
      step.warn({
        en: "The rule for sites above 1000 m is printed for I3 alone, and is not applied",
        pt: "A regra para mais de 1000 m só vem para a zona I3, e não é aplicada",
      });
    }
    return step("GD", WINTER[row].degreeDays, "°C·dia");
  },
});

export const esul = formula({
  id: "PT.RCCTE_ESUL",
  summary: {
    en: "Sun on a south wall over the heating season",
    pt: "Energia solar incidente a sul na estação de aquecimento",
  },
  source: RCCTE.clause("Quadro III.2"),
  args: { zone: winterZone, region },
  unit: PER_AREA,
  example: ["I2"],
  compute: ({ zone, region }, step) => step("Esul", WINTER[climateRow(zone, region)].sun, PER_AREA),
});

export const m = formula({
  id: "PT.RCCTE_M",
  summary: {
    en: "Months of sunshine in the cooling season",
    pt: "Duração média da insolação na estação de arrefecimento",
  },
  notes: {
    en: "South is all that lies south of the Tagus, and Lisboa, Oeiras, Cascais, Amadora, Loures, Vila Franca de Xira, Azambuja, Cartaxo and Santarém.",
    pt: "A Região Sul é tudo o que fica a sul do Tejo, mais Lisboa, Oeiras, Cascais, Amadora, Loures, Vila Franca de Xira, Azambuja, Cartaxo e Santarém.",
  },
  source: RCCTE.clause("Annex III, 2.2"),
  args: {
    area: keyword({
      label: { en: "Region", pt: "Região" },
      options: {
        ...{ north: { pt: "Norte" }, south: { pt: "Sul" } },
        ...{ acores: { pt: "Açores", aliases: ["azores"] }, madeira: { pt: "Madeira" } },
      },
    }),
    zone: summerZone.optional(),
  },
  unit: "meses",
  example: ["north", "V2"],
  compute({ area, zone }, step) {
    if (area === "south") {
      refuse(
        {
          en: "the South region's M could not be read in the source; take it from the decree",
          pt: "o M da Região Sul não se lê na fonte; tome-o do decreto-lei",
        },
        "area",
      );
    }
    const row =
      area === "north"
        ? (zone ?? refuse({ en: "is needed in the North", pt: "é necessária no Norte" }, "zone"))
        : area;
    return step("M", SUNSHINE[row], "meses");
  },
});

export const designTemp = formula({
  id: "PT.RCCTE_DESIGN_TEMP",
  summary: {
    en: "Summer design temperature, or its daily range",
    pt: "Temperatura exterior de projecto no Verão, ou a sua amplitude diária",
  },
  source: RCCTE.clause("Quadro III.3"),
  args: {
    zone: summerZone,
    quantity: keyword({
      label: { en: "Quantity", pt: "Grandeza" },
      options: { temperature: { pt: "temperatura" }, range: { pt: "amplitude" } },
    }),
    region,
  },
  unit: "°C",
  example: ["V2", "temperature"],
  compute: ({ zone, quantity, region }, step) =>
    step(quantity === "range" ? "D" : "Tpe", SUMMER[climateRow(zone, region)][quantity], "°C"),
});
