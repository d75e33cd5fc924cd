import { unzipSync } from "fflate";
import { InputError, located, refuse } from "../../../formula";
import { decodeText } from "../../../weather/file/decode";
import { isVariablesTable, readEnergyPlus, type HourlyOutput } from "./read-output";
import { roomsReported, type ModelOutput, type ReportedRoom } from "./rooms";

export interface NamedFile {
  readonly name: string;
  readonly bytes: Uint8Array;
}

const MOST_MEGABYTES = 300;
const HEAD = 4096;

/** The CSV files of a zip, in any of its folders. */
export function csvFilesIn(zip: Uint8Array): NamedFile[] {
  let size = 0;
  function filter({ name, originalSize }: { name: string; originalSize: number }): boolean {
    if (!/\.csv$/i.test(name) || /(^|\/)(\.|__MACOSX)/.test(name)) return false;
    if ((size += originalSize) <= MOST_MEGABYTES * 2 ** 20) return true;
    return refuse({
      en: `holds more than the limit of ${MOST_MEGABYTES} MB of CSV`,
      pt: `contém mais que o limite de ${MOST_MEGABYTES} MB de CSV`,
    });
  }
  try {
    return Object.entries(unzipSync(zip, { filter })).map(([name, bytes]) => ({ name, bytes }));
  } catch (error) {
    if (error instanceof InputError) throw error;
    return refuse({
      en: "is not a sound zip file; put the CSV files of the four runs in one zip",
      pt: "não é um arquivo zip íntegro; reúna os CSV das quatro simulações num só zip",
    });
  }
}

function readNamed({ name, bytes }: NamedFile): HourlyOutput {
  try {
    return readEnergyPlus(bytes);
  } catch (error) {
    const column = error instanceof InputError ? error.place.column : undefined;
    throw located(error, { column: column ? `${name}, ${column}` : name });
  }
}

/** "ref", "REF_vn", "casaRef" and "referência", but not "reforma" or "refrigeração". */
const isReference = (name: string): boolean => /ref(er[eê]|(?![a-z]))/i.test(name.normalize());

const hasLoads = ({ cooling }: HourlyOutput): boolean =>
  [...cooling.values()].some((hours) => hours.some((load) => load > 0));

/** The rooms of the four runs. A run's name tells its model, and its loads that it is conditioned. */
export function readRuns(files: readonly NamedFile[]): ReportedRoom[] {
  const runs = files
    .filter(({ bytes }) => isVariablesTable(decodeText(bytes.subarray(0, HEAD))))
    .map((file) => ({ name: file.name, output: readNamed(file) }))
    .filter(({ output }) => output.operative.size + output.cooling.size > 0);

  function modelOf(reference: boolean): ModelOutput {
    const own = runs
      .filter(({ name }) => isReference(name) === reference)
      .map(({ output }) => output);
    const [conditioned, ventilated] = [own.find(hasLoads), own.find((output) => !hasLoads(output))];
    if (own.length === 2 && conditioned && ventilated) return { ventilated, conditioned };
    const found = runs.map(({ name }) => name).join(", ") || "0";
    return refuse({
      en: `expected four runs: for each model, one with hourly "Zone Operative Temperature" and one with "Zone Ideal Loads Zone Total Cooling Energy", and "ref" in the names of the reference's two; found: ${found}`,
      pt: `esperam-se quatro simulações: para cada modelo, uma com "Zone Operative Temperature" horária e outra com "Zone Ideal Loads Zone Total Cooling Energy", e "ref" no nome das duas de referência; há: ${found}`,
    });
  }
  return roomsReported(modelOf(false), modelOf(true));
}
