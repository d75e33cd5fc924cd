import { formula, quantity } from "../../formula";
import { withinTurn } from "../../physics/angles";
import * as arg from "./arguments";
import { SIMEDIF } from "./source";

export const h = formula({
  id: "AR.SIMEDIF_H",
  summary: {
    en: "Surface coefficient, convection and radiation together",
    es: "Coeficiente convectivo-radiativo de una superficie",
  },
  notes: {
    en: "The manual's example takes 6 indoors, 8 on sunlit indoor faces and 10 outdoors. It says that 10 matches 2.5 m/s, for which this formula gives 15.2.",
    es: "El ejemplo del manual toma 6 en el interior, 8 en caras interiores asoleadas y 10 en el exterior. Dice que 10 corresponde a 2,5 m/s, para los que esta fórmula da 15,2.",
  },
  source: SIMEDIF.clause("2.1"),
  args: {
    speed: quantity({
      label: { en: "Air speed", es: "Velocidad del aire" },
      symbol: "v",
      unit: "m/s",
      min: 0,
    }),
  },
  unit: "W/m²K",
  example: [2.5],
  compute: ({ speed }, step) => step("h = 5.7 + 3.8·v", 5.7 + 3.8 * speed, "W/m²K"),
});

export const azimuth = formula({
  id: "AR.SIMEDIF_AZIMUTH",
  summary: {
    en: "Compass bearing of a SIMEDIF azimuth",
    es: "Rumbo, desde el norte y en sentido horario, de un azimut de SIMEDIF",
  },
  source: SIMEDIF.clause("1"),
  args: { azimuth: arg.azimuth },
  unit: "°",
  example: [180],
  compute: ({ azimuth }, step) => step("b = (180 − γ) mod 360", withinTurn(180 - azimuth), "°"),
});
