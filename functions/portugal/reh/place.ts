import { tableRow, type Step } from "../../formula";
import { CLIMATES, type Nuts3 } from "./tables/climate";
import { DISPUTED, MUNICIPALITIES, MUNICIPALITIES_SOURCE } from "./tables/municipalities";

type Climate = (typeof CLIMATES)[number];

export interface Place {
  readonly name: string;
  readonly climate: Climate;
}

const REGIONS: readonly Place[] = CLIMATES.map((climate) => ({ name: climate[0], climate }));

const TOWNS: readonly Place[] = CLIMATES.flatMap((climate) =>
  MUNICIPALITIES[climate[0]].map((name) => ({ name, climate })),
);

const FULL_NAMES: Readonly<Record<string, string | undefined>> = {
  Açores: "Região Autónoma dos Açores",
  Madeira: "Região Autónoma da Madeira",
};

/** "Lagoa (Algarve)" also answers to "Lagoa", so that the bare name is refused as ambiguous. */
const namesOf = ({ name }: Place): string[] => [
  name,
  FULL_NAMES[name] ?? name.replace(/ \(.*/, ""),
];

/** Strips accents rather than asking for a collator, which is slow to start. */
const sortKey = ({ name }: Place): string => name.normalize("NFD").replace(/\p{M}/gu, "");

export const municipality = tableRow({
  label: { en: "Municipality", pt: "Município" },
  rows: TOWNS.map((town) => ({ town, key: sortKey(town) }))
    .sort((a, b) => (a.key < b.key ? -1 : 1))
    .map(({ town }) => town),
  names: namesOf,
});

export const place = tableRow({
  label: { en: "Municipality or NUTS III", pt: "Município ou NUTS III" },
  rows: [...TOWNS, ...REGIONS],
  names: namesOf,
});

export function nuts3Of({ name, climate: [nuts3] }: Place, step: Step): Nuts3 {
  const other = DISPUTED[name];
  if (other) {
    step.warn(
      {
        en: `Another transcription puts ${name} in ${other}; check the Despacho`,
        pt: `Outra transcrição coloca ${name} em ${other}; confirme no despacho`,
      },
      MUNICIPALITIES_SOURCE,
    );
  }
  step("NUTS III", nuts3, "", { source: MUNICIPALITIES_SOURCE });
  return nuts3;
}
