import { treeOf } from "../../drafting/parsed";
import { notReplaced } from "../../records/erratum";
import { type CorrectedText, parseRow } from "../../records/json";
import { readTheSame, type RuleWording, type VersionWithTexts } from "../../records/version";
import { compareTrees } from "../../redline/compare";
import type { ProvisionIds } from "../../redline/identity";
import { writeMarked } from "../../redline/marked/write";
import type { Transaction } from "../../store/database";
import { type Language, languagesOf } from "../../text/language";
import { changesIn, idsAfter, type PlacedVersion, type Predecessor } from "../rules/versions";

/** A version as the history should have it. */
export interface WantedVersion extends Omit<PlacedVersion, "provisionIds" | "changes"> {
  /** The one on record that it stands for. A version that an erratum adds has none. */
  readonly stored?: VersionWithTexts;
  /** For one that is added, the text from which it takes its ids. */
  readonly draft?: Predecessor;
  /** Its decision is replaced, and so it is too, even if it reads the same. */
  readonly hasNewDecision?: boolean;
}

/** One version replaced, withdrawn or added. */
export interface VersionCorrection {
  readonly before?: VersionWithTexts;
  readonly after?: PlacedVersion;
  /** The version before it, which readers get where there is no other. */
  readonly previous?: RuleWording;
}

export function textIn<Text extends { readonly language: Language }>(
  version: { readonly texts: readonly Text[] } | undefined,
  language: Language,
): Text | undefined {
  return version?.texts.find((text) => text.language === language);
}

/** Oldest first. A reconstruction can be discarded until its circular is published, and is left out. */
export async function permanentVersions(
  database: Transaction,
  rule: string,
): Promise<VersionWithTexts[]> {
  const rows = await database.version.findMany({
    where: {
      rule,
      ...notReplaced,
      OR: [{ reconstructedFromId: null }, { reconstructedFrom: { publishedAt: { not: null } } }],
    },
    orderBy: { number: "asc" },
    include: { texts: { orderBy: { language: "asc" } } },
  });
  return rows.map(parseRow);
}

export function asStored(stored: VersionWithTexts): WantedVersion {
  const { rule, number, appliesFrom, suppressed, decidedAt } = stored;
  return {
    ...{ stored, rule, number, appliesFrom, suppressed, decidedAt },
    decisionId: stored.decisionId ?? undefined,
    reconstructedFromId: stored.reconstructedFromId ?? undefined,
    texts: stored.texts.map(({ language, title, notice, markdown, marked }) => {
      return { language, title, notice, markdown, marked: marked ?? undefined };
    }),
  };
}

function markedBetween(rule: string, language: Language, before = "", after = ""): string {
  const redline = compareTrees(treeOf(before), treeOf(after));
  return writeMarked({ rule, language, redline }, { full: true });
}

/** Provisions keep their ids. One that the erratum brings has the same id in every version. */
function correctedIds(
  { texts, stored, draft }: WantedVersion,
  previous?: PlacedVersion,
): ProvisionIds {
  if (!stored) return idsAfter(texts, previous ?? null, draft);
  const [own, inherited] = [idsAfter(texts, stored), idsAfter(texts, previous ?? null)];
  const [known, used] = [stored.provisionIds, own].map((ids) => new Set(Object.values(ids)));
  return Object.fromEntries(
    Object.entries(own).map(([address, id]) => {
      const isSettled = known.has(id) || used.has(inherited[address]);
      return [address, isSettled ? id : inherited[address]];
    }),
  );
}

/** Works out again what the Board changed in a version, where its text or the one before is not as it was. */
function placed(
  wanted: WantedVersion,
  previous: PlacedVersion | undefined,
  formerPrevious: RuleWording | undefined,
): PlacedVersion {
  const { stored, draft: _draft, hasNewDecision: _new, ...version } = wanted;
  const { rule, decisionId } = version;
  const texts = version.texts.map((text) => {
    const { language, markdown } = text;
    const older = textIn(previous, language)?.markdown;
    const former = textIn(stored, language);
    const isAsItWas =
      markdown === former?.markdown && older === textIn(formerPrevious, language)?.markdown;
    if (isAsItWas) return { ...text, marked: former.marked ?? undefined };
    const hasOwnRedline = text.marked && text.marked !== former?.marked;
    if (hasOwnRedline || !decisionId) return text;
    const isComparable = older !== undefined || !previous;
    const marked = isComparable ? markedBetween(rule, language, older, markdown) : undefined;
    return { ...text, marked };
  });
  const provisionIds =
    stored && readTheSame(stored, version) ? stored.provisionIds : correctedIds(wanted, previous);
  return {
    ...version,
    texts,
    provisionIds,
    number: Math.max(version.number, (previous?.number ?? 0) + 1),
    changes: previous && decisionId ? changesIn(texts, provisionIds, previous.provisionIds) : {},
  };
}

function isUnchanged(stored: VersionWithTexts, version: PlacedVersion): boolean {
  return (
    readTheSame(stored, version) &&
    stored.number === version.number &&
    stored.appliesFrom === version.appliesFrom &&
    stored.texts.every(
      ({ language, marked }) => (marked ?? undefined) === textIn(version, language)?.marked,
    )
  );
}

/** What turns a Rule's history as stored into the one that is wanted, oldest version first. */
export function rewriteHistory(
  history: readonly VersionWithTexts[],
  wanted: readonly WantedVersion[],
): VersionCorrection[] {
  const storedBefore = (version?: VersionWithTexts): RuleWording | undefined =>
    version && history[history.indexOf(version) - 1];
  const corrections: VersionCorrection[] = history
    .filter((version) => !wanted.some(({ stored }) => stored === version))
    .map((before) => ({ before, previous: storedBefore(before) }));
  let previous: PlacedVersion | undefined;
  for (const version of wanted) {
    const { stored } = version;
    const after = placed(version, previous, storedBefore(stored));
    if (!stored || version.hasNewDecision || !isUnchanged(stored, after))
      corrections.push({ before: stored, after, previous });
    previous = after;
  }
  return corrections;
}

/** From what readers got on the version's date to what they get now, in each language that differs. */
export function redlinesOf({ before, after, previous }: VersionCorrection): CorrectedText[] {
  const { rule, appliesFrom } = (after ?? before)!;
  const effect = !after ? "withdrawn" : before ? "corrected" : "added";
  const languages = languagesOf([...(before?.texts ?? []), ...(after?.texts ?? [])]);
  return languages.flatMap((language) => {
    const [was, is] = [before, after].map((version?: RuleWording) =>
      textIn(version ?? previous, language),
    );
    const title = { before: (was ?? is)!.title, after: (is ?? was)!.title };
    if (effect === "corrected" && was?.markdown === is?.markdown && title.before === title.after)
      return [];
    const marked = markedBetween(rule, language, was?.markdown, is?.markdown);
    return { effect, rule, appliesFrom, language, title, marked };
  });
}
