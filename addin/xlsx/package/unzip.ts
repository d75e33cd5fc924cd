import { Inflate, strFromU8 } from "fflate";
import { InputError } from "../../../functions/formula";
import {
  refuseDamaged,
  refuseEncrypted,
  refuseFormat,
  refuseNotWorkbook,
  requireWithin,
} from "../refusals";

// fflate's own unzip neither checks sums nor stops at a size that an entry has understated.

interface Entry {
  readonly name: string;
  readonly deflated: boolean;
  readonly crc: number;
  readonly size: number;
  readonly data: Uint8Array;
}

const COMPOUND_FILE = 0xe011cfd0;
const LOCAL_HEADER = 0x04034b50;
const DIRECTORY_ENTRY = 0x02014b50;
const DIRECTORY_END = 0x06054b50;
const ZIP64_LOCATOR = 0x07064b50;
const IN_ZIP64 = 0xffffffff;
/** Deflate expands at most a thousandfold, so one piece cannot overshoot by more than 16 MB. */
const PIECE = 16_384;

const CRC_TABLE = Int32Array.from({ length: 256 }, (_, byte) => {
  for (let bit = 0; bit < 8; bit++) byte = (byte >>> 1) ^ (byte & 1 ? 0xedb88320 : 0);
  return byte;
});

function crc32(bytes: Uint8Array): number {
  let crc = -1;
  for (let at = 0; at < bytes.length; at++) crc = CRC_TABLE[(crc ^ bytes[at]) & 255] ^ (crc >>> 8);
  return ~crc >>> 0;
}

function entriesOf(bytes: Uint8Array, view: DataView): Entry[] {
  const u16 = (at: number): number => view.getUint16(at, true);
  const u32 = (at: number): number => view.getUint32(at, true);
  const u64 = (at: number): number => Number(view.getBigUint64(at, true));

  let end = bytes.length - 22;
  while (u32(end) !== DIRECTORY_END) end--;
  const zip64 = u32(end - 20) === ZIP64_LOCATOR ? u64(end - 12) : undefined;
  const count = zip64 === undefined ? u16(end + 10) : u64(zip64 + 32);
  let at = zip64 === undefined ? u32(end + 16) : u64(zip64 + 48);
  requireWithin("parts", count);

  return Array.from({ length: count }, () => {
    if (u32(at) !== DIRECTORY_ENTRY) refuseDamaged("ZIP");
    if (u16(at + 8) & 1) refuseEncrypted();
    const extras = at + 46 + u16(at + 28);
    const extrasEnd = extras + u16(at + 30);
    let wide = extras;
    while (wide < extrasEnd && u16(wide) !== 1) wide += 4 + u16(wide + 2);
    wide -= 4;
    const [size, packed, header] = [24, 20, 42].map((field) =>
      u32(at + field) === IN_ZIP64 ? u64((wide += 8)) : u32(at + field),
    );
    const start = header + 30 + u16(header + 26) + u16(header + 28);
    const entry = {
      name: strFromU8(bytes.subarray(at + 46, extras)).replace(/\\/g, "/"),
      ...{ deflated: u16(at + 10) !== 0, crc: u32(at + 16), size },
      data: bytes.subarray(start, start + packed),
    };
    at = extrasEnd + u16(at + 32);
    return entry;
  });
}

function unpack({ name, deflated, crc, size, data }: Entry): Uint8Array {
  const content = new Uint8Array(size);
  let filled = 0;
  const append = (piece: Uint8Array): void => {
    if (filled + piece.length > size) refuseDamaged(name);
    content.set(piece, filled);
    filled += piece.length;
  };
  if (deflated) {
    const inflate = new Inflate(append);
    for (let at = 0; at < data.length; at += PIECE) {
      inflate.push(data.subarray(at, at + PIECE), at + PIECE >= data.length);
    }
  } else {
    append(data);
  }
  return crc32(content) === crc ? content : refuseDamaged(name);
}

/** Excel keeps both .xls and encrypted workbooks in a compound file, whose names are in UTF-16. */
function refuseCompoundFile(bytes: Uint8Array): never {
  if (new TextDecoder("utf-16le").decode(bytes).includes("EncryptedPackage")) refuseEncrypted();
  refuseFormat("Excel 97-2003 (.xls)");
}

/** The files of an archive, by name. */
export function unzip(bytes: Uint8Array): Map<string, Uint8Array> {
  requireWithin("fileBytes", bytes.length);
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const signature = bytes.length >= 4 ? view.getUint32(0, true) : 0;
  if (signature === COMPOUND_FILE) refuseCompoundFile(bytes);
  if (signature !== LOCAL_HEADER) refuseNotWorkbook();
  try {
    const entries = entriesOf(bytes, view).filter(({ name }) => !name.endsWith("/"));
    const total = entries.reduce((sum, { size, data }) => sum + Math.max(size, data.length), 0);
    requireWithin("unpackedBytes", total);
    return new Map(entries.map((entry) => [entry.name, unpack(entry)]));
  } catch (error) {
    if (error instanceof InputError) throw error;
    refuseDamaged("ZIP"); // an offset beyond the end, or a stream that does not inflate
  }
}
