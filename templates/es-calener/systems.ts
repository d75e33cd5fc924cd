import type { Arguments } from "../../functions/formula";
import {
  PLANT_TABLES,
  type PlantTable,
} from "../../functions/spain/calener/simulation/systems/tables";
import { heading, input, note, sheet, table, type Block, type Rule } from "../language";

const TARGETS: Partial<Record<string, string>> = {
  system: "systems",
  zone: "zones",
  unit: "units",
};

const known = (column: string, target: string): Rule => ({
  holds: `OR([@${column}]="", COUNTIF([${target}.name], "="&[@${column}])>0)`,
  message: "nombre desconocido",
});

function plantTable(name: PlantTable, title: string, hint: string): Block[] {
  const columns = Object.entries(PLANT_TABLES[name] as Arguments).map(([column, argument]) => {
    const target = TARGETS[column];
    const width = { text: 16, quantity: 12 }[argument.spec.kind as string];
    return [
      column,
      input(argument, { width, rules: target ? [known(column, target)] : undefined }),
    ] as const;
  });
  return [heading(title), note(hint), table(name, Object.fromEntries(columns), { optional: true })];
}

export const systemsSheet = sheet("Sistemas", "Sistemas y demandas de ACS", [
  plantTable(
    "systems",
    "Sistemas",
    "Los sistemas de una zona la atienden en el orden de la tabla, y un sistema de sustitución cubre lo que dejan. Los unizona y los de conductos necesitan su zona. Impulsión por defecto: 80 °C, y 50 °C en ACS. Un recuperador típico rinde 0,75. El aire exterior sustituye a la ventilación del espacio si es mayor.",
  ),
  plantTable(
    "terminals",
    "Unidades terminales",
    "Para una repetición de la zona. Por defecto: emisores y unidades interiores de 4 kW, con 2,6 kW sensibles; bocas de 1200 m³/h.",
  ),
  plantTable(
    "hotWater",
    "Demandas de ACS",
    "Para todo el edificio. En viviendas, deje los litros vacíos para tomar la demanda estándar de la superficie servida, o de toda. Por defecto, 60 °C y perfil residencial; con otro perfil, los litros se reparten en las horas de cada día de uso.",
  ),
  plantTable(
    "tanks",
    "Acumuladores",
    "Por defecto: 200 l, UA de 1 W/K, de 60 a 80 °C y ambiente a 25 °C.",
  ),
]);

export const unitsSheet = sheet("Equipos", "Equipos y factores de corrección", [
  plantTable(
    "units",
    "Equipos",
    "Por defecto: calderas de 11 kW y 0,92; bombas de calor de 4 kW (11 kW las de agua) con COP 2,8; frío de 4 kW, 65 % sensible, EER 2,5 y 300 m³/h por kW; electricidad. Un equipo de rendimiento constante da los servicios cuyo rendimiento se indica, o ambos con 0,9 y 2,5.",
  ),
  plantTable(
    "curves",
    "Factores de corrección propios",
    'Sustituyen a la curva de CALENER del mismo nombre. Un polinomio lleva coeficientes y exponentes, como "0.97;0.03" y "0;1"; una tabla, valores y nodos.',
  ),
]);
