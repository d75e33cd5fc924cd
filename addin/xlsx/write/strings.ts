import { NAMESPACES } from "../package/schema";
import { element, encodeText, escapeXml, type XmlElement } from "../package/xml";

/** The shared strings of a file, written afresh so that no deleted text lingers. */
export class StringTable {
  private readonly indexes = new Map<string, number>();

  indexOf(text: string, richText?: string): number {
    const item = richText ?? `<t xml:space="preserve">${escapeXml(encodeText(text))}</t>`;
    const index = this.indexes.get(item) ?? this.indexes.size;
    this.indexes.set(item, index);
    return index;
  }

  toElement(): XmlElement {
    const markup = [...this.indexes.keys()].map((item) => `<si>${item}</si>`).join("");
    return element("sst", { xmlns: NAMESPACES.main, uniqueCount: this.indexes.size }, { markup });
  }
}
