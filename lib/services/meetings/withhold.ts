import type { FinalText } from "../../records/bureau-work";
import type { DocumentPart } from "../../records/document-part";
import type {
  SealedFinal,
  SealedPassage,
  SealedResults,
  ShownOrigin,
} from "../../records/sealed-results";
import { signatoriesOf, type SubmissionSummary } from "../../records/submission";
import { placesOf } from "../../redline/identity";
import { redlineOf } from "../../redline/markers";
import type { Redline } from "../../redline/redline";
import { resolveRedline } from "../../redline/resolve";
import { writeMarkdown } from "../../text/markdown/write";
import type { Block, Inline } from "../../text/tree";

// A submission returned as restricted is hidden from all (Part C 1.7), in issued documents too.
// What held its words is withheld, and nothing is computed in its place.

/** The submissions that have not been returned, by receipt. */
export type Visible = ReadonlyMap<string, SubmissionSummary>;

/** Names every field that stays, so that one added later cannot carry the words out. */
function withheldPassage(passage: SealedPassage, shown: ReadonlySet<string>): SealedPassage {
  const { start, end, address, language, receipts, combines } = passage;
  const staying = (ids: readonly string[]): string[] => ids.filter((id) => shown.has(id));
  const conflicts = passage.conflicts
    .map(({ original, alternatives, cause, places, isRepeat, settled }) => ({
      ...{ original, cause, places, isRepeat, settled },
      alternatives: alternatives
        .map(({ text, proposals }) => ({ text, proposals: staying(proposals) }))
        .filter(({ proposals }) => proposals.length > 0),
    }))
    .filter(({ alternatives }) => alternatives.length > 1);
  const kept = { start, end, address, language, receipts, combines };
  return { ...kept, proposals: staying(passage.proposals), conflicts, blocks: [], withheld: true };
}

/** Each withheld provision keeps its place and its number, and reads "not reproduced". */
function withheldRedline(redline: Redline, origins: readonly ShownOrigin[]): Redline {
  const places = placesOf(redline);
  const blocks = redline.entries.map(({ block, after }, index): Block => {
    if (!origins[index].withheld || after.length === 0) return block;
    const { kind, address } = places[index].provision;
    const label: Inline[] =
      kind === "number"
        ? [{ type: "text", text: `${address.replace(/^Att\d+-| \(\d+\)$/g, "")} ` }]
        : [];
    const { within, change } = block;
    return { type: "paragraph", runs: [...label, { type: "omission" }], within, change };
  });
  const entries = redlineOf(blocks).entries.map((entry, index) => ({
    ...entry,
    marker: redline.entries[index].marker,
  }));
  return { ...redline, entries };
}

function shownFinal(final: SealedFinal, visible: Visible): SealedFinal<ShownOrigin> {
  const origins = final.origins.map(({ sources, staff, composites }): ShownOrigin => {
    const signatories = sources
      .flat()
      .flatMap((receipt) => visible.get(receipt) ?? [])
      .flatMap(signatoriesOf);
    const administrations = [...new Map(signatories.map((each) => [each.symbol, each])).values()];
    administrations.sort((one, other) => one.symbol.localeCompare(other.symbol));
    // Words that another administration proposed too are public by its submission.
    const withheld = sources.some((receipts) => !receipts.some((each) => visible.has(each)));
    const origin = { circular: false, administrations, withheld } as const;
    return withheld ? { ...origin, staff: false } : { ...origin, staff, composites };
  });
  const isWhole = origins.every(({ withheld }) => !withheld);
  const redline = isWhole ? final.redline : withheldRedline(final.redline, origins);
  return { ...final, redline, origins };
}

/** What these parts of one Rule show today. `shown` are the ids of the comments still visible. */
export function shownResults(
  parts: readonly DocumentPart[],
  visible: Visible,
  shown: ReadonlySet<string>,
): SealedResults {
  const groups = parts.flatMap((part) => part.groups);
  return {
    groups: new Map(groups.flatMap((group) => group.comments.map((id) => [id, group]))),
    passages: parts
      .flatMap((part) => part.passages)
      .sort((one, other) => one.start - other.start || one.end - other.end)
      .map((passage) =>
        passage.receipts.every((receipt) => visible.has(receipt))
          ? passage
          : withheldPassage(passage, shown),
      ),
    finals: parts.flatMap((part) => part.finals).map((final) => shownFinal(final, visible)),
  };
}

export function shownFinalTexts(finals: readonly FinalText[], sealed: SealedResults): FinalText[] {
  return finals.map((save) => {
    const final = sealed.finals.find(({ language }) => language === save.language);
    if (!final?.origins.some(({ withheld }) => withheld)) return save;
    return { ...save, markdown: writeMarkdown(resolveRedline(final.redline, "accept")) };
  });
}
