import { blockHash, digestOf } from "../../../redline/marked/digest";
import type { Entry, Marker } from "../../../redline/redline";
import { resolveRedline } from "../../../redline/resolve";
import type { Block } from "../../../text/tree";
import type { Part, Passage, RedlinePart } from "../../publication";
import { rangeBookmark } from "../unchanged";
import { blocksXml, joined, stopAt } from "./blocks";
import { markersAbove, markerXml } from "./markers";
import { WordNotes } from "./notes";
import { paragraphXml } from "./paragraph";
import type { WordSetting } from "./setting";
import { textXml } from "./text";
import { element } from "./xml";

function movesIn(blocks: readonly Block[], { file }: WordSetting): Map<string, string> {
  const ends = (kind: string): string[] =>
    blocks.flatMap(({ change }) => (change?.kind === kind ? (change.move ?? []) : []));
  const arrivals = new Set(ends("insert"));
  const whole = ends("delete").filter((move) => arrivals.has(move));
  return new Map(whole.map((move) => [move, `move${file.nextId()}`]));
}

/** Where the whole Rule is added or suppressed, its own marker says so once. */
function markersIn(
  { redline, passages, bare }: RedlinePart,
  isInBody: (block: Block) => boolean,
): Map<Entry, Marker> {
  if (bare || redline.marker === "ADD" || redline.marker === "SUP") return new Map();
  const stretches: Entry[][] = [[]];
  for (const passage of passages) {
    if (passage.type === "entry" && isInBody(passage.entry.block)) {
      stretches[stretches.length - 1].push(passage.entry);
    }
    if (passage.type === "unchanged" || passage.after.length > 0) stretches.push([]);
  }
  return new Map(stretches.flatMap((entries) => [...markersAbove(entries)]));
}

function bookmarksOf({ redline, passages, fillable }: RedlinePart): Map<Passage, string> {
  if (!fillable) return new Map();
  const digest = digestOf(resolveRedline(redline, "reject").blocks.map(blockHash));
  const lines = passages.filter((passage) => passage.type === "unchanged");
  return new Map(
    lines.map((passage, place) => {
      const [start] = passage.entries[0].before;
      const end = start + passage.entries.length;
      return [passage, rangeBookmark({ start, end, place, count: lines.length, digest })];
    }),
  );
}

/** A NOC line stands inside the items that go on after it, so that it does not end their list. */
function indentBefore(next: Passage | undefined): number | undefined {
  const within = (next?.type === "entry" && next.entry.block.within) || [];
  return stopAt(within.filter(({ type, opens }) => type === "item" && !opens).length) || undefined;
}

function unchangedXml(
  words: string,
  name: string | undefined,
  next: Passage | undefined,
  setting: WordSetting,
): string {
  const indent = indentBefore(next);
  let content = textXml(`NOC\t${words}`.trimEnd(), {}, setting);
  if (name) {
    const id = setting.file.nextId();
    content += element("w:bookmarkStart", { "w:id": id, "w:name": name });
    content += element("w:bookmarkEnd", { "w:id": id });
  }
  return paragraphXml({ style: "Unchanged", keepWithNext: !words, indent }, content, setting);
}

export function redlineXml(
  part: RedlinePart,
  outer: WordSetting,
  partsXml: (parts: readonly Part[], setting: WordSetting) => string,
): string {
  const { redline, passages, language, author } = part;
  const printed = passages.flatMap((passage) =>
    passage.type === "entry" ? passage.entry.block : [],
  );
  const notes = new WordNotes(
    redline.entries.map(({ block }) => block),
    printed,
    outer.file,
  );
  const inBody = new Map(printed.map((block) => [block, notes.leftInBody(block)]));
  const setting = {
    ...outer,
    language: language ?? outer.language,
    author: author ?? outer.author,
    notes,
    moves: movesIn([...inBody.values()].flat(), outer),
  };
  const markers = markersIn(part, (block) => Boolean(inBody.get(block)?.length));
  const bookmarks = bookmarksOf(part);
  return joined(
    passages.flatMap((passage, at) =>
      passage.type === "unchanged"
        ? unchangedXml(passage.words, bookmarks.get(passage), passages.at(at + 1), setting)
        : [
            markerXml(
              markers.get(passage.entry),
              setting,
              passages[at - 1]?.type === "unchanged" ? indentBefore(passage) : undefined,
            ),
            blocksXml(inBody.get(passage.entry.block) ?? [], setting),
            partsXml(passage.after, outer),
          ],
    ),
  );
}
