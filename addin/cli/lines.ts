import { decodeText, utf16Of } from "../../functions/weather/file/decode";

const NOT_ASCII = /[\x80-\xff]/;

/** A stream's lines as they arrive, in any encoding that `decodeText` knows. */
export async function* linesOf(input: AsyncIterable<Buffer>): AsyncGenerator<string> {
  let wide: TextDecoder | undefined;
  let pending: string | undefined;
  // Eight-bit text is split first and decoded after, since a chunk may end within a character.
  const decoded = (line: string): string =>
    wide || !NOT_ASCII.test(line) ? line : decodeText(Buffer.from(line, "latin1"));

  for await (const chunk of input) {
    const encoding = pending === undefined && utf16Of(chunk);
    if (encoding) wide = new TextDecoder(encoding);
    const text = wide?.decode(chunk, { stream: true }) ?? chunk.toString("latin1");
    const lines = text.split(/[\r\n]/);
    lines[0] = (pending ?? "") + lines[0];
    pending = lines.pop();
    yield* lines.map(decoded);
  }
  if (pending) yield decoded(pending);
}
