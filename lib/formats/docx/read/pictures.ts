import type { Inline } from "../../../text/tree";
import type { PackagePart, WordPackage } from "./package";
import { chosenAlternative, descendants, type Element, named } from "./xml";

export type Loss =
  "field" | "equation" | "object" | "drawing" | "pictureFormat" | "pictureSize" | "pictureLink";

/** What a drawing, an old-style picture or an embedded object comes to. */
export interface Graphic {
  readonly images: readonly Inline[];
  readonly textBoxes: readonly Element[];
  /** Words that it shows outside text boxes, as in a diagram. */
  readonly words: string;
  readonly description: string;
  readonly loss?: Loss;
  readonly isRule: boolean;
}

/** Pictures are stored inside the text, which holds 2 MB, and take a third more room there. */
const roomForPictures = 1024 * 1024;

const imageTypes = [
  ["png", /^\x89PNG/],
  ["jpeg", /^\xff\xd8\xff/],
  ["gif", /^GIF8/],
  ["webp", /^RIFF[^]{4}WEBP/],
] as const;

function partsOf(element: Element, found: Element[] = []): Element[] {
  for (const each of element.children) {
    const part = each.name === "mc:AlternateContent" ? chosenAlternative(each) : each;
    if (!part || part.name === "v:shapetype") continue;
    found.push(part);
    if (part.name !== "w:txbxContent") partsOf(part, found);
  }
  return found;
}

const isShape = ({ name }: Element): boolean =>
  /^(?:x:(?:wsp|pic|chart|relIds)|v:(?:shape|rect|roundrect|oval|line|polyline|arc|curve|image))$/.test(
    name,
  );

/** Reads each graphic once, so that both sides of a file agree on which pictures fit. */
export class Pictures {
  private readonly graphics = new Map<Element, Graphic>();
  private readonly diagrams = new Set<PackagePart>();
  private room = roomForPictures;

  constructor(private readonly file: WordPackage) {}

  read(element: Element, part: PackagePart): Graphic {
    const graphic = this.graphics.get(element) ?? this.describe(partsOf(element), part);
    this.graphics.set(element, graphic);
    return graphic;
  }

  private describe(parts: readonly Element[], part: PackagePart): Graphic {
    const attribute = (name: string): string | undefined =>
      parts.map(({ attributes }) => attributes.get(name)).find(Boolean);
    const description = (attribute("descr") ?? attribute("alt") ?? "").replace(/\s+/g, " ").trim();
    const textBoxes = parts.filter(named("w:txbxContent"));
    const words = parts.flatMap((each) => this.wordsIn(each, part)).join(" ");
    const graphic = { images: [], textBoxes, words, description, isRule: attribute("hr") === "t" };
    if (graphic.isRule) return graphic;
    if (parts.some(named("o:OLEObject", "w:objectEmbed", "w:objectLink", "w:control"))) {
      const program = attribute("ProgID") ?? attribute("progId") ?? "";
      return { ...graphic, loss: /equation|math/i.test(program) ? "equation" : "object" };
    }
    const title = parts.find(named("wp:docPr"))?.attributes.get("title");
    const results = parts
      .filter(named("a:blip", "v:imagedata"))
      .flatMap(
        ({ attributes }) =>
          attributes.get("r:embed") ?? attributes.get("r:id") ?? attributes.get("r:link") ?? [],
      )
      .map((id) => this.address(id, part));
    const images = results.flatMap((result): Inline[] =>
      typeof result === "string" ? [] : [{ type: "image", ...result, alt: description, title }],
    );
    const shown = results.length + textBoxes.length;
    const isDrawn = shown === 0 || parts.filter(isShape).length > shown;
    const loss = results.find((result) => typeof result === "string");
    return { ...graphic, images, loss: loss ?? (isDrawn ? "drawing" : undefined) };
  }

  private wordsIn({ name, attributes, text }: Element, { relationships }: PackagePart): string[] {
    if (name === "a:t") return [text];
    if (name === "v:textpath") return [attributes.get("string") ?? ""];
    const id = name === "x:chart" ? attributes.get("r:id") : attributes.get("r:dm");
    const path = id && relationships.get(id)?.target;
    const diagram = path ? this.file.part(path) : undefined;
    if (!diagram || this.diagrams.has(diagram)) return [];
    this.diagrams.add(diagram);
    return descendants(diagram.root, named("a:p")).map((paragraph) =>
      descendants(paragraph, named("a:t"))
        .map((each) => each.text)
        .join(""),
    );
  }

  private address(id: string, { relationships }: PackagePart): { url: string } | Loss {
    const { target = "", external = true } = relationships.get(id) ?? {};
    const size = external ? undefined : this.file.zip.sizeOf(target);
    if (size === undefined) return "pictureLink";
    if (/\.(?:[ew]m[fz]|tiff?|bmp|svg|pict?|eps)$/i.test(target)) return "pictureFormat";
    if (size > this.room) return "pictureSize";
    this.room -= size;
    const bytes = this.file.zip.read(target);
    const start = bytes?.toString("latin1", 0, 12) ?? "";
    const type = imageTypes.find(([, signature]) => signature.test(start))?.[0];
    return type
      ? { url: `data:image/${type};base64,${bytes?.toString("base64")}` }
      : "pictureFormat";
  }
}
