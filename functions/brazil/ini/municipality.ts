import { fold, nameIndex, quote, refuse, type NameIndex } from "../../formula";
import { MUNICIPALITIES } from "./tables/municipalities";
import { STATES, type State } from "./tables/states";
import { STATIONS } from "./tables/stations";

export interface Station {
  /** As INMET's weather file is called: "SC_Florianopolis.838970". */
  readonly name: string;
  /** °C */
  readonly monthly: readonly number[];
  readonly annual: number;
}

export interface Municipality {
  readonly name: string;
  readonly state: State;
  readonly zone: number;
  /** Whose climate the INI-C network takes. */
  readonly networkStation: Station;
  readonly temperatureStation: Station;
}

/** Spaces and punctuation vary between lists: "Santa Bárbara d'Oeste", "Mogi-Mirim". */
const bare = (name: string): string => fold(name).replace(/[^a-z0-9]/g, "");

function readTables(): Municipality[] {
  const stations = STATIONS.split("\n").map((line): Station => {
    const [name, ...figures] = line.split(" ");
    return { name, monthly: figures.slice(0, 12).map(Number), annual: Number(figures[12]) };
  });
  return MUNICIPALITIES.split("\n").flatMap((line) => {
    const [state, zone, network, temperature, ...names] = line.split(",");
    return names.map((name) => ({
      name,
      state: state as State,
      zone: Number(zone),
      networkStation: stations[Number(network)],
      temperatureStation: stations[Number(temperature)],
    }));
  });
}

let built: NameIndex<Municipality> | undefined;
const index = (): NameIndex<Municipality> =>
  (built ??= nameIndex(readTables(), ({ name }) => [bare(name)]));

/** "Bom Jesus - PI", "Bom Jesus/PI" and "Bom Jesus (PI)" bring their state with them. */
function withoutState(given: string): { name: string; state?: State } {
  const [, name, code] = /^(.+?)[\s,/(–-]+([a-z]{2})\)?$/i.exec(given) ?? [];
  const state = code?.toUpperCase();
  const isSuffix = state in STATES && index().find(bare(given)).length === 0;
  return isSuffix ? { name, state: state as State } : { name: given };
}

export function findMunicipality(given: string, givenState?: State): Municipality {
  const { name, state: suffix } = withoutState(given);
  const state = givenState ?? suffix;
  const shown = quote(name);
  if (suffix && suffix !== state) {
    refuse(
      {
        en: `${quote(given)} names a state other than ${state}`,
        pt: `${quote(given)} indica uma UF diferente de ${state}`,
      },
      "state",
    );
  }
  const namesakes = index().find(bare(name));
  if (namesakes.length === 0) refuseUnknown(name);
  const found = namesakes.filter((place) => !state || place.state === state);
  if (found.length === 1) return found[0];
  const states = namesakes.map((place) => place.state).join(", ");
  return refuse(
    state
      ? {
          en: `${shown} is not in ${state}; it is in ${states}`,
          pt: `${shown} não fica em ${state}; fica em ${states}`,
        }
      : {
          en: `${shown} is in more than one state; give one of: ${states}`,
          pt: `${shown} existe em mais de um estado; informe a UF: ${states}`,
        },
    "state",
  );
}

function refuseUnknown(name: string): never {
  const near = index()
    .near(bare(name))
    .flatMap((key) => index().find(key))
    .map((place) => `${place.name} (${place.state})`)
    .join(", ");
  refuse(
    {
      en: `${quote(name)} is not in the list of municipalities${near && `; did you mean ${near}?`}`,
      pt: `${quote(name)} não consta da lista de municípios${near && `; seria ${near}?`}`,
    },
    "city",
  );
}
