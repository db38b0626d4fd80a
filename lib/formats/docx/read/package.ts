import { posix } from "node:path";
import { Refusal } from "../../../messages/refusal";
import { type Element, XmlReader } from "./xml";
import { damaged, Zip } from "./zip";

const largestFileMegabytes = 25;

export interface Relationship {
  /** The last word of its type: `styles`, `image`. */
  readonly type: string;
  /** A path in the file, or an address outside it, which is never fetched. */
  readonly target: string;
  readonly external: boolean;
}

export interface PackagePart {
  readonly root: Element;
  readonly relationships: ReadonlyMap<string, Relationship>;
}

function opensWith(bytes: Uint8Array, signature: string): boolean {
  return [...signature].every((sign, at) => bytes[at] === sign.charCodeAt(0));
}

const zipSignature = "PK\x03\x04";
/** The container of Word 97 to 2003, which later versions still use for a file with a password. */
const compoundSignature = "\xd0\xcf\x11\xe0";

/** Whether a file is for `readWord`, which reads it or says why it cannot, and not plain text. */
export function isWord(bytes: Uint8Array): boolean {
  return [zipSignature, compoundSignature, "{\\rtf"].some((each) => opensWith(bytes, each));
}

function checkKind(bytes: Uint8Array): void {
  if (bytes.length > largestFileMegabytes * 1024 * 1024) {
    throw new Refusal("too-large", "word.refused.large", { limit: largestFileMegabytes });
  }
  if (bytes.length === 0) throw new Refusal("invalid", "word.refused.empty");
  if (opensWith(bytes, zipSignature.slice(0, bytes.length))) return;
  if (opensWith(bytes, "%PDF-")) throw new Refusal("invalid", "word.refused.pdf");
  if (opensWith(bytes, "{\\rtf")) throw new Refusal("invalid", "word.refused.otherFormat");
  if (!opensWith(bytes, compoundSignature)) throw new Refusal("invalid", "word.refused.notWord");
  const content = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  const isEncrypted = content.includes(Buffer.from("EncryptedPackage", "utf16le"));
  throw new Refusal("invalid", isEncrypted ? "word.refused.encrypted" : "word.refused.old");
}

/** The parts of a Word file, found through their relationships and not by their usual names. */
export class WordPackage {
  readonly zip: Zip;
  readonly main: PackagePart;
  private readonly xml = new XmlReader();
  private readonly parts = new Map<string, PackagePart | undefined>();
  private readonly top: PackagePart["relationships"];

  constructor(bytes: Uint8Array) {
    checkKind(bytes);
    this.zip = new Zip(bytes);
    this.top = this.relationshipsOf("");
    const path = [...this.top.values()].find(({ type }) => type === "officeDocument")?.target;
    const main = this.part(path ?? "word/document.xml");
    if (path && !main) throw damaged();
    if (main?.root.name !== "w:document") {
      const isOpenDocument = this.zip.sizeOf("content.xml") !== undefined;
      throw new Refusal("invalid", `word.refused.${isOpenDocument ? "otherFormat" : "notWord"}`);
    }
    this.main = main;
  }

  part(path: string): PackagePart | undefined {
    const key = path.toLowerCase();
    if (!this.parts.has(key)) {
      const root = this.parse(path);
      this.parts.set(key, root && { root, relationships: this.relationshipsOf(path) });
    }
    return this.parts.get(key);
  }

  /** The parts of one type that belong to the document, or to the file as a whole. */
  partsOfType(type: string): PackagePart[] {
    const parts = [...this.main.relationships.values(), ...this.top.values()]
      .filter((each) => each.type === type && !each.external)
      .flatMap(({ target }) => this.part(target) ?? []);
    return [...new Set(parts)];
  }

  partOfType(type: string): PackagePart | undefined {
    return this.partsOfType(type).at(0);
  }

  private parse(path: string): Element | undefined {
    const bytes = this.zip.read(path);
    return bytes?.length ? this.xml.parse(bytes) : undefined;
  }

  private relationshipsOf(path: string): PackagePart["relationships"] {
    const folder = posix.dirname(path);
    const list = this.parse(posix.join(folder, "_rels", `${posix.basename(path)}.rels`));
    const entries = (list?.children ?? []).map(({ attributes }): [string, Relationship] => {
      const external = attributes.get("TargetMode") === "External";
      const written = attributes.get("Target") ?? "";
      const target = external ? written : posix.resolve("/", folder, written).slice(1);
      const type = posix.basename(attributes.get("Type") ?? "");
      return [attributes.get("Id") ?? "", { type, target, external }];
    });
    return new Map(entries);
  }
}
