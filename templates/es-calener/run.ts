import { fold, type Text } from "../../functions/formula";
import type { Assessment } from "../../functions/spain/calener/simulation/assessment";
import type { Weather } from "../../functions/weather/weather";
import { run } from "../language";
import { model } from "./model";
import { consumptionOutputs, demandOutputs, listed, referenceOutputs } from "./outputs";
import { onTheSheet, reads, submissionOf, type Values } from "./submission";

/** The official years are named after their zones, and one for another zone is an easy slip. */
function otherClimate({ zone }: Values, { origin, site }: Weather): Text[] {
  const named = /(?:zona|CTE) ?((?:alfa|alpha|[A-E])\d)/i.exec(`${origin} ${site.name}`)?.[1];
  if (!named || fold(named).replace("alfa", "alpha") === fold(zone)) return [];
  return [
    {
      en: `The weather is of zone ${named}, and the building of ${zone}.`,
      es: `El clima es de la zona ${named}, y el edificio de la ${zone}.`,
    },
  ];
}

function ownHotWater({ type, hotWater }: Values, { demands }: Assessment): Text[] {
  const served = hotWater.reduce((total, { area = demands.floorArea }) => total + area, 0);
  const isStandard =
    hotWater.every(({ litres }) => litres === undefined) && served <= 1.005 * demands.floorArea;
  if (type === "other" || isStandard) return [];
  return [
    {
      en: "The hot water demand is not the standard one of the floor area, which the references assume.",
      es: "La demanda de ACS no es la estándar de la superficie habitable, que es la que suponen las referencias.",
    },
  ];
}

export const simulation = run({
  title: {
    en: "Hourly simulation of the building, its systems and its reference",
    es: "Simulación horaria del edificio, sus sistemas y su referencia",
    pt: "Simulação horária do edifício, dos sistemas e da referência",
  },
  weather: { place: '"CTE "&[zone]&IF([territory=canarias], " Canarias", "")', clockTime: true },
  reads,
  async compute(values, { weather, progress }) {
    const { assess } = await import("../../functions/spain/calener/simulation/assessment");
    const { checkEnvelope, toJustify } =
      await import("../../functions/spain/calener/simulation/envelope-check");
    const typed = model.read(values);
    const submission = submissionOf(values, typed);
    const doubts = typed.check();
    let assessment: Assessment;
    try {
      assessment = typed.pointing(() =>
        assess(submission, weather, { progress, dropSmallMonths: values.dropSmallMonths }),
      );
    } catch (error) {
      throw onTheSheet(error, values);
    }
    const { object, demands } = assessment;
    const warnings = [
      ...otherClimate(values, weather),
      ...ownHotWater(values, assessment),
      ...doubts,
      ...demands.results.warnings,
    ];
    return {
      ...demandOutputs(assessment, checkEnvelope(object, values.zone)),
      ...consumptionOutputs(assessment),
      ...referenceOutputs(assessment),
      toJustify: listed(toJustify(object, values.zone)),
      warnings: listed(warnings),
      warningCount: warnings.length,
    };
  },
});
