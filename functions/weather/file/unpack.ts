import { Gunzip, gzipSync, unzipSync, type UnzipFileInfo } from "fflate";
import { InputError, refuse } from "../../formula";

const MOST_MEGABYTES = 50;
export const MOST_BYTES = MOST_MEGABYTES * 2 ** 20;

/** Deflate expands at most a thousandfold, so one slice cannot go far past the limit. */
const SLICE = 8192;
const GZIP = [0x1f, 0x8b];
const ZIP = [0x50, 0x4b, 3, 4];
const ZIP_DIRECTORY_ENTRY = [0x50, 0x4b, 1, 2];
const CHECKSUM_IN_ENTRY = 16;
const MOST_LISTED = 5;

const DAMAGED = {
  en: "the archive is damaged, cut short or encrypted; download it again, or unpack it first",
  es: "el archivo comprimido está dañado, incompleto o cifrado; descárguelo de nuevo o descomprímalo",
  pt: "o arquivo comprimido está danificado, incompleto ou cifrado; transfira-o de novo ou descomprima-o",
};

function requireWithinLimit(size: number): void {
  if (size <= MOST_BYTES) return;
  refuse({
    en: `is larger than the limit of ${MOST_MEGABYTES} MB, unpacked`,
    es: `supera el límite de ${MOST_MEGABYTES} MB, descomprimido`,
    pt: `excede o limite de ${MOST_MEGABYTES} MB, descomprimido`,
  });
}

const holdsAt = (bytes: Uint8Array, start: number, wanted: ArrayLike<number>): boolean =>
  bytes[start] === wanted[0] && Array.from(wanted).every((byte, i) => bytes[start + i] === byte);

/** fflate checks no CRC-32 as it unpacks, but writes one as it packs. */
const checksumOf = (bytes: Uint8Array): Uint8Array => gzipSync(bytes, { level: 0 }).slice(-8, -4);

function gunzip(packed: Uint8Array): Uint8Array {
  const parts: Uint8Array[] = [];
  let size = 0;
  const stream = new Gunzip((part) => {
    requireWithinLimit((size += part.length));
    parts.push(part);
  });
  for (let start = 0; start < packed.length; start += SLICE) {
    stream.push(packed.subarray(start, start + SLICE), start + SLICE >= packed.length);
  }
  const bytes = new Uint8Array(size);
  parts.reduce((offset, part) => (bytes.set(part, offset), offset + part.length), 0);
  return holdsAt(packed, packed.length - 8, checksumOf(bytes)) ? bytes : refuse(DAMAGED);
}

function chooseEntry(packed: Uint8Array, extensions: readonly string[]): UnzipFileInfo {
  const files: UnzipFileInfo[] = [];
  unzipSync(packed, {
    filter(entry) {
      if (!/\/$|(^|\/)(\.|__MACOSX)/.test(entry.name)) files.push(entry);
      return false;
    },
  });
  const fitting =
    extensions
      .map((extension) => files.filter(({ name }) => name.toLowerCase().endsWith(extension)))
      .find((found) => found.length > 0) ?? files;
  if (fitting.length === 1) return fitting[0];

  const wanted = extensions.join(", ");
  const names = fitting.slice(0, MOST_LISTED).map(({ name }) => name);
  const listed = names.join(", ") + (fitting.length > MOST_LISTED ? "…" : "");
  refuse({
    en: `the archive must hold exactly one weather file (${wanted}); it holds: ${listed}`,
    es: `el archivo comprimido debe contener un solo archivo de clima (${wanted}); contiene: ${listed}`,
    pt: `o arquivo comprimido deve conter um só ficheiro climático (${wanted}); contém: ${listed}`,
  });
}

function unzip(packed: Uint8Array, extensions: readonly string[]): Uint8Array {
  const { name, originalSize } = chooseEntry(packed, extensions);
  requireWithinLimit(originalSize);
  const isChosen = (entry: UnzipFileInfo): boolean =>
    entry.name === name && entry.originalSize === originalSize;
  const bytes = unzipSync(packed, { filter: isChosen })[name];
  const checksum = checksumOf(bytes);
  const isListed = (_: number, start: number): boolean =>
    holdsAt(packed, start, ZIP_DIRECTORY_ENTRY) &&
    holdsAt(packed, start + CHECKSUM_IN_ENTRY, checksum);
  return packed.findLastIndex(isListed) >= 0 ? bytes : refuse(DAMAGED);
}

/**
 * The contents of a plain, gzip or zip file, which is told by its first bytes, not its name.
 * From a zip it takes the one file with the first of `extensions` that any has.
 */
export function unpack(bytes: Uint8Array, extensions: readonly string[]): Uint8Array {
  requireWithinLimit(bytes.length);
  try {
    if (holdsAt(bytes, 0, GZIP)) return gunzip(bytes);
    return holdsAt(bytes, 0, ZIP) ? unzip(bytes, extensions) : bytes;
  } catch (error) {
    throw error instanceof InputError ? error : new InputError(DAMAGED);
  }
}
