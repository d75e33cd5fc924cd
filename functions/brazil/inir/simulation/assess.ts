import { formatNumber, mean, refuse, round, type Text } from "../../../formula";
import { simulate, type Building } from "../../../simulation";
import type { Weather } from "../../../weather/weather";
import { bandOf } from "../comfort-band";
import type { Assumptions } from "./assumptions";
import { roomsOf, type Dwelling, type Room } from "./dwelling";
import { indicatorsOf, type Indicators } from "./indicators";
import { operated } from "./operation";
import { referenceOf } from "./reference";

export interface Conditions {
  readonly zone: number;
  /** TBSm, °C, which fixes the band of comfort. */
  readonly annualMean: number;
  readonly assumed: Assumptions;
}

export interface RoomAssessment {
  readonly room: Room;
  readonly real: Indicators;
  readonly reference: Indicators;
}

export interface Assessment {
  readonly rooms: readonly RoomAssessment[];
  readonly warnings: readonly Text[];
}

const SYNTHETIC: Text = {
  en: "The year is synthetic, so its extremes and winds are not the place's. Load the city's weather file.",
  pt: "O ano é sintético: seus extremos e ventos não são os do local. Carregue o arquivo climático da cidade.",
};

/** K between a typical year's mean and the table's, beyond which the year is probably another city's. */
const MOST_APART = 1.5;

function doubtsAbout(weather: Weather, annualMean: number): Text[] {
  const own = mean(weather.temperature);
  const isApart =
    Math.abs(own - annualMean) > MOST_APART || bandOf(own).high !== bandOf(annualMean).high;
  const [year, city] = [own, annualMean].map((value) => formatNumber(round(value, 1)));
  const apart = {
    en: `The weather's annual mean is ${year} °C, but the band of comfort is that of the city's ${city} °C.`,
    pt: `A média anual do clima é ${year} °C, mas a faixa de temperatura é a da TBSm da cidade, ${city} °C.`,
  };
  return [...(weather.synthetic ? [SYNTHETIC] : []), ...(isApart ? [apart] : [])];
}

/** The four runs of NBR 15575-1: the real dwelling and its reference, ventilated and conditioned. */
export function assess(
  dwelling: Dwelling,
  weather: Weather,
  { zone, annualMean, assumed }: Conditions,
  progress: (share: number) => void = () => undefined,
): Assessment {
  if (assumed.heatTo > assumed.coolTo) {
    const { coolTo } = assumed;
    refuse(
      {
        en: `is above the cooling set point, ${coolTo} °C`,
        pt: `é maior que o setpoint de refrigeração, ${coolTo} °C`,
      },
      "heatTo",
    );
  }
  const rooms = roomsOf(dwelling);
  // All four are built first, so that a refusal comes before the wait.
  const buildings = [dwelling, referenceOf(dwelling, zone, assumed)].flatMap(
    (model): Building[] => [
      operated(model, "ventilated", assumed),
      operated(model, "conditioned", assumed),
    ],
  );
  const runs = buildings.map((building, index) =>
    simulate(building, weather, {
      progress: (share) => progress((index + share) / buildings.length),
    }),
  );

  function indicators({ index, use }: Room, firstRun: number): Indicators {
    const [aired, shut] = [runs[firstRun], runs[firstRun + 1]].map(
      ({ zones }) => zones[index].hourly,
    );
    const cooling = shut.cooling.map(
      (watts, hour) => (watts + (shut.dehumidifying?.[hour] ?? 0)) / 1000,
    );
    const heating = shut.heating.map((watts) => watts / 1000);
    return indicatorsOf({ operative: aired.operative, cooling, heating }, use, bandOf(annualMean));
  }

  const fromRuns = new Map(
    runs.flatMap(({ warnings }) => warnings.map((text) => [text.en, text] as const)),
  );
  return {
    rooms: rooms.map((room) => ({
      room,
      real: indicators(room, 0),
      reference: indicators(room, 2),
    })),
    warnings: [...doubtsAbout(weather, annualMean), ...fromRuns.values()],
  };
}
