import { strToU8, zipSync } from "fflate";
import { refuseDamaged } from "../refusals";
import { NAMESPACES, type PartKind } from "./schema";
import { element, parseXml, XmlElement, type Stream } from "./xml";

export interface Link {
  readonly id: string;
  /** The last word of the relationship's type, such as "worksheet". */
  readonly type: string;
  readonly path: string;
}

/** The package itself, as the owner of relationships. */
export const ROOT = "";

const CONTENT_TYPES = "[Content_Types].xml";
const DECLARATION = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\r\n';

const folderOf = (path: string): string => path.slice(0, path.lastIndexOf("/") + 1);
const lastWordOf = (path: string): string => path.slice(path.lastIndexOf("/") + 1);
const linksPartOf = (path: string): string => `${folderOf(path)}_rels/${lastWordOf(path)}.rels`;

/** Part names ignore case, and may be escaped in one place and not in another. */
const keyOf = (path: string): string =>
  path
    .replace(/%([0-7][\da-f])/gi, (_, code: string) => String.fromCharCode(parseInt(code, 16)))
    .toLowerCase();

function resolve(owner: string, target: string): string {
  const steps: string[] = [];
  for (const step of (target.startsWith("/") ? target : folderOf(owner) + target).split("/")) {
    if (step === "..") steps.pop();
    else if (step !== "" && step !== ".") steps.push(step);
  }
  return steps.join("/");
}

function relative(owner: string, path: string): string {
  const folder = folderOf(owner);
  return path.startsWith(folder)
    ? path.slice(folder.length)
    : `../${relative(folder.slice(0, -1), path)}`;
}

const bytesOf = (content: Uint8Array | XmlElement): Uint8Array =>
  content instanceof XmlElement ? strToU8(DECLARATION + content.toString()) : content;

/** The parts of an .xlsx file and the links between them. A part never edited keeps its bytes. */
export class Package {
  private readonly parts = new Map<string, { path: string; content: Uint8Array | XmlElement }>();

  constructor(files: Iterable<readonly [string, Uint8Array | XmlElement]>) {
    for (const [path, content] of files) this.put(path, content);
  }

  static empty(): Package {
    const defaults = Object.entries({
      rels: "application/vnd.openxmlformats-package.relationships+xml",
      xml: "application/xml",
    }).map(([Extension, ContentType]) => element("Default", { Extension, ContentType }));
    return new Package([
      [CONTENT_TYPES, element("Types", { xmlns: NAMESPACES.contentTypes }, defaults)],
    ]);
  }

  copy(): Package {
    return new Package(
      [...this.parts.values()].map(({ path, content }) => [path, bytesOf(content)]),
    );
  }

  has(path: string): boolean {
    return this.parts.has(keyOf(path));
  }

  put(path: string, content: Uint8Array | XmlElement): void {
    this.parts.set(keyOf(path), { path: this.parts.get(keyOf(path))?.path ?? path, content });
  }

  bytes(path: string): Uint8Array {
    return bytesOf(this.content(path));
  }

  read(path: string, stream?: Stream): XmlElement {
    const content = this.content(path);
    return content instanceof XmlElement ? content : parseXml(content, path, stream);
  }

  /** The part's tree, whose changes are saved. New elements need no prefix in it. */
  edit(path: string, stream?: Stream): XmlElement {
    const root = this.read(path, stream);
    root.attributes.xmlns ??= root.attributes[`xmlns:${root.name.split(":")[0]}`];
    this.put(path, root);
    return root;
  }

  /** The parts that `owner` links to. */
  links(owner: string, type?: string): Link[] {
    if (!this.has(linksPartOf(owner))) return [];
    return this.read(linksPartOf(owner))
      .all("Relationship")
      .filter(({ attributes }) => attributes.TargetMode !== "External")
      .map(({ attributes: { Id = "", Type = "", Target = "" } }) => ({
        id: Id,
        type: lastWordOf(Type),
        path: resolve(owner, Target),
      }))
      .filter((link) => (type ?? link.type) === link.type && this.has(link.path));
  }

  add(owner: string, kind: PartKind, root: XmlElement): Link {
    let number = 1;
    while (kind.path.includes("#") && this.has(kind.path.replace("#", String(number)))) number++;
    const path = kind.path.replace("#", String(number));
    this.put(path, root);
    const types = this.edit(CONTENT_TYPES);
    types.remove(({ attributes }) => keyOf(attributes.PartName ?? "") === keyOf(`/${path}`));
    types.children.push(
      element("Override", { PartName: `/${path}`, ContentType: kind.contentType }),
    );

    const links = this.editLinks(owner);
    const taken = new Set(links.all().map(({ attributes }) => attributes.Id));
    let serial = 1;
    while (taken.has(`rId${serial}`)) serial++;
    const id = `rId${serial}`;
    links.children.push(
      element("Relationship", { Id: id, Type: kind.relationship, Target: relative(owner, path) }),
    );
    return { id, type: lastWordOf(kind.relationship), path };
  }

  /** The path of the one part of this kind, which is added as `blank` if there is none. */
  ensure(owner: string, kind: PartKind, blank: XmlElement): string {
    return (this.links(owner, lastWordOf(kind.relationship))[0] ?? this.add(owner, kind, blank))
      .path;
  }

  /** Parts that nothing else links to go too, when the package is zipped. */
  unlink(owner: string, id: string): void {
    this.editLinks(owner).remove(({ attributes }) => attributes.Id === id);
  }

  /** Every part that can be reached from `owner`. */
  reachable(owner: string): Link[] {
    const found = new Map(this.links(owner).map((link) => [keyOf(link.path), link]));
    for (const { path } of found.values()) {
      for (const link of this.links(path))
        if (!found.has(keyOf(link.path))) found.set(keyOf(link.path), link);
    }
    return [...found.values()];
  }

  zip(): Uint8Array {
    const paths = [ROOT, ...this.reachable(ROOT).map(({ path }) => path)];
    const kept = new Set(
      [CONTENT_TYPES, ...paths.flatMap((path) => [path, linksPartOf(path)])].map(keyOf),
    );
    this.edit(CONTENT_TYPES).remove(
      ({ attributes: { PartName } }) =>
        PartName !== undefined && !kept.has(keyOf(PartName.slice(1))),
    );
    const parts = [...kept].flatMap((key) => this.parts.get(key) ?? []);
    // A fixed date makes the same workbook the same bytes.
    return zipSync(Object.fromEntries(parts.map(({ path, content }) => [path, bytesOf(content)])), {
      level: 4,
      mtime: new Date(2000, 0, 1),
    });
  }

  private content(path: string): Uint8Array | XmlElement {
    return this.parts.get(keyOf(path))?.content ?? refuseDamaged(path);
  }

  private editLinks(owner: string): XmlElement {
    const path = linksPartOf(owner);
    if (!this.has(path))
      this.put(path, element("Relationships", { xmlns: NAMESPACES.packageRelationships }));
    return this.edit(path);
  }
}
