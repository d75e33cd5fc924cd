import type { Filling, Row } from "../language";
import { CHECKLIST_LENGTH } from "./requirements";

/** The fans stop while the house is empty on weekdays, and make up for it at night. */
function hourOfDay(hour: number): Row {
  const isAway = hour >= 9 && hour < 15;
  return { weekdayFan: isAway ? 0 : 36, weekdayOccupied: !isAway, weekendFan: 28 };
}

export const example: Filling = {
  project: "Casa aislada de dos pisos (ejemplo)",
  address: "Santiago",
  weatherPlace: "Santiago",
  area: 90,
  bedrooms: 3,
  dwellingType: "detached",
  height: 5,
  tested: true,
  leakage50: 500,
  route: "annual",
  storeys: 2,
  schedule: Array.from({ length: 24 }, (_, hour) => hourOfDay(hour)),
  exhausts: [
    {
      name: "Cocina",
      room: "kitchen-enclosed",
      mode: "demand",
      device: "hood",
      installed: 55,
      duct: "rigid",
    },
    { name: "Baño principal", room: "bathroom", mode: "demand", installed: 25, duct: "flex" },
    { name: "Baño de visitas", room: "bathroom", mode: "continuous", installed: 12 },
  ],
  openings: [
    { name: "Estar-comedor", use: "habitable", area: 28, openable: 2.4 },
    { name: "Dormitorio 1", use: "habitable", area: 13, openable: 0.9 },
    { name: "Dormitorio 2", use: "habitable", area: 9.5, openable: 0.6 },
    { name: "Dormitorio 3", use: "habitable", area: 9, openable: 0.6 },
    { name: "Logia", use: "utility", area: 3, openable: 0.3 },
  ],
  checklist: Array.from({ length: CHECKLIST_LENGTH }, () => ({ answer: "yes" })),
};
