import type { Territory, Zone } from "../../arguments";

export interface Province {
  /** The official name, then other spellings and the capital. */
  readonly names: readonly string[];
  readonly territory: Territory;
  /** The highest altitude of each zone, in m. */
  readonly upTo: readonly number[];
  readonly zones: readonly Zone[];
}

/** CTE DB-HE (2022), Annex B. */
export const PROVINCES: readonly Province[] = [
  {
    names: ["A Coruña", "La Coruña", "Coruña"],
    territory: "peninsula",
    upTo: [200, Infinity],
    zones: ["C1", "D1"],
  },
  {
    names: ["Alacant/Alicante", "Alacant", "Alicante"],
    territory: "peninsula",
    upTo: [250, 700, Infinity],
    zones: ["B4", "C3", "D3"],
  },
  {
    names: ["Albacete"],
    territory: "peninsula",
    upTo: [450, 950, Infinity],
    zones: ["C3", "D3", "E1"],
  },
  {
    names: ["Almería"],
    territory: "peninsula",
    upTo: [100, 250, 400, 800, Infinity],
    zones: ["A4", "B4", "B3", "C3", "D3"],
  },
  {
    names: ["Araba/Álava", "Araba", "Álava", "Vitoria-Gasteiz"],
    territory: "peninsula",
    upTo: [600, Infinity],
    zones: ["D1", "E1"],
  },
  {
    names: ["Asturias", "Oviedo"],
    territory: "peninsula",
    upTo: [50, 550, Infinity],
    zones: ["C1", "D1", "E1"],
  },
  {
    names: ["Ávila"],
    territory: "peninsula",
    upTo: [550, 850, Infinity],
    zones: ["D2", "D1", "E1"],
  },
  {
    names: ["Badajoz"],
    territory: "peninsula",
    upTo: [400, 450, Infinity],
    zones: ["C4", "C3", "D3"],
  },
  {
    names: ["Barcelona"],
    territory: "peninsula",
    upTo: [250, 450, 750, Infinity],
    zones: ["C2", "D2", "D1", "E1"],
  },
  {
    names: ["Bizkaia", "Vizcaya", "Bilbao"],
    territory: "peninsula",
    upTo: [250, Infinity],
    zones: ["C1", "D1"],
  },
  { names: ["Burgos"], territory: "peninsula", upTo: [600, Infinity], zones: ["D1", "E1"] },
  {
    names: ["Cantabria", "Santander"],
    territory: "peninsula",
    upTo: [150, 650, Infinity],
    zones: ["C1", "D1", "E1"],
  },
  {
    names: ["Castelló/Castellón", "Castelló", "Castellón", "Castelló de la Plana"],
    territory: "peninsula",
    upTo: [100, 500, 600, 1000, Infinity],
    zones: ["B3", "C3", "D3", "D2", "E1"],
  },
  {
    names: ["Cáceres"],
    territory: "peninsula",
    upTo: [600, 1050, Infinity],
    zones: ["C4", "D3", "E1"],
  },
  {
    names: ["Cádiz"],
    territory: "peninsula",
    upTo: [150, 450, 600, 850, Infinity],
    zones: ["A3", "B3", "C3", "C2", "D2"],
  },
  { names: ["Ceuta"], territory: "ceuta_melilla", upTo: [Infinity], zones: ["B3"] },
  {
    names: ["Ciudad Real"],
    territory: "peninsula",
    upTo: [450, 500, Infinity],
    zones: ["C4", "C3", "D3"],
  },
  {
    names: ["Córdoba"],
    territory: "peninsula",
    upTo: [150, 550, Infinity],
    zones: ["B4", "C4", "D3"],
  },
  {
    names: ["Cuenca"],
    territory: "peninsula",
    upTo: [800, 1050, Infinity],
    zones: ["D3", "D2", "E1"],
  },
  {
    names: ["Gipuzkoa", "Guipúzcoa", "Donostia", "San Sebastián"],
    territory: "peninsula",
    upTo: [400, Infinity],
    zones: ["D1", "E1"],
  },
  {
    names: ["Girona", "Gerona"],
    territory: "peninsula",
    upTo: [100, 600, Infinity],
    zones: ["C2", "D2", "E1"],
  },
  {
    names: ["Granada"],
    territory: "peninsula",
    upTo: [50, 350, 600, 800, 1300, Infinity],
    zones: ["A4", "B4", "C4", "C3", "D3", "E1"],
  },
  {
    names: ["Guadalajara"],
    territory: "peninsula",
    upTo: [950, 1000, Infinity],
    zones: ["D3", "D2", "E1"],
  },
  {
    names: ["Huelva"],
    territory: "peninsula",
    upTo: [50, 150, 350, 800, Infinity],
    zones: ["A4", "B4", "B3", "C3", "D3"],
  },
  {
    names: ["Huesca"],
    territory: "peninsula",
    upTo: [200, 400, 700, Infinity],
    zones: ["C3", "D3", "D2", "E1"],
  },
  {
    names: ["Illes Balears", "Islas Baleares", "Baleares", "Palma", "Palma de Mallorca"],
    territory: "baleares",
    upTo: [250, Infinity],
    zones: ["B3", "C3"],
  },
  {
    names: ["Jaén"],
    territory: "peninsula",
    upTo: [350, 750, 1250, Infinity],
    zones: ["B4", "C4", "D3", "E1"],
  },
  {
    names: ["La Rioja", "Logroño"],
    territory: "peninsula",
    upTo: [200, 700, Infinity],
    zones: ["C2", "D2", "E1"],
  },
  {
    names: ["Las Palmas", "Las Palmas de Gran Canaria"],
    territory: "canarias",
    upTo: [350, 750, 1000, Infinity],
    zones: ["alpha3", "A2", "B2", "C2"],
  },
  { names: ["León"], territory: "peninsula", upTo: [Infinity], zones: ["E1"] },
  {
    names: ["Lleida", "Lérida"],
    territory: "peninsula",
    upTo: [100, 600, Infinity],
    zones: ["C3", "D3", "E1"],
  },
  { names: ["Lugo"], territory: "peninsula", upTo: [500, Infinity], zones: ["D1", "E1"] },
  {
    names: ["Madrid"],
    territory: "peninsula",
    upTo: [500, 950, 1000, Infinity],
    zones: ["C3", "D3", "D2", "E1"],
  },
  {
    names: ["Málaga"],
    territory: "peninsula",
    upTo: [100, 300, 700, Infinity],
    zones: ["A3", "B3", "C3", "D3"],
  },
  { names: ["Melilla"], territory: "ceuta_melilla", upTo: [Infinity], zones: ["A3"] },
  {
    names: ["Murcia"],
    territory: "peninsula",
    upTo: [100, 550, Infinity],
    zones: ["B3", "C3", "D3"],
  },
  {
    names: ["Navarra", "Nafarroa", "Pamplona", "Iruña"],
    territory: "peninsula",
    upTo: [100, 350, 600, Infinity],
    zones: ["C2", "D2", "D1", "E1"],
  },
  {
    names: ["Ourense", "Orense"],
    territory: "peninsula",
    upTo: [150, 300, 800, Infinity],
    zones: ["C3", "C2", "D2", "E1"],
  },
  { names: ["Palencia"], territory: "peninsula", upTo: [800, Infinity], zones: ["D1", "E1"] },
  { names: ["Pontevedra"], territory: "peninsula", upTo: [350, Infinity], zones: ["C1", "D1"] },
  { names: ["Salamanca"], territory: "peninsula", upTo: [850, Infinity], zones: ["D2", "E1"] },
  {
    names: ["Santa Cruz de Tenerife", "Tenerife"],
    territory: "canarias",
    upTo: [350, 750, 1000, Infinity],
    zones: ["alpha3", "A2", "B2", "C2"],
  },
  { names: ["Segovia"], territory: "peninsula", upTo: [1050, Infinity], zones: ["D2", "E1"] },
  { names: ["Sevilla"], territory: "peninsula", upTo: [200, Infinity], zones: ["B4", "C4"] },
  {
    names: ["Soria"],
    territory: "peninsula",
    upTo: [750, 800, Infinity],
    zones: ["D2", "D1", "E1"],
  },
  {
    names: ["Tarragona"],
    territory: "peninsula",
    upTo: [100, 500, Infinity],
    zones: ["B3", "C3", "D3"],
  },
  {
    names: ["Teruel"],
    territory: "peninsula",
    upTo: [450, 500, 1000, Infinity],
    zones: ["C3", "C2", "D2", "E1"],
  },
  { names: ["Toledo"], territory: "peninsula", upTo: [500, Infinity], zones: ["C4", "D3"] },
  {
    names: ["València/Valencia", "València", "Valencia"],
    territory: "peninsula",
    upTo: [50, 500, 950, Infinity],
    zones: ["B3", "C3", "D2", "E1"],
  },
  { names: ["Valladolid"], territory: "peninsula", upTo: [800, Infinity], zones: ["D2", "E1"] },
  { names: ["Zamora"], territory: "peninsula", upTo: [800, Infinity], zones: ["D2", "E1"] },
  {
    names: ["Zaragoza"],
    territory: "peninsula",
    upTo: [200, 650, Infinity],
    zones: ["C3", "D3", "E1"],
  },
];
