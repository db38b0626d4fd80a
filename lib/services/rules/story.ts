import type { Reason } from "../../drafting/content";
import { treeOf } from "../../drafting/parsed";
import { Refusal } from "../../messages/refusal";
import { isPosted } from "../../procedure/standing";
import { loadCircular } from "../../records/circular";
import { type DecisionView, viewDecision } from "../../records/decision";
import { revisionIdsOf } from "../../records/dossier";
import { parseRow } from "../../records/json";
import { viewRevision } from "../../records/revision-view";
import { showComments, type ShownComment } from "../../records/shown-comments";
import { commentsIn, submissionsOn } from "../../records/submission";
import { compareTrees } from "../../redline/compare";
import type { ProvisionIds } from "../../redline/identity";
import type { Redline } from "../../redline/redline";
import { chooseText, type Language } from "../../text/language";
import { provisionsOf } from "../../text/provisions";
import type { Block } from "../../text/tree";
import type { Context } from "../context";
import { ruleHistory, type VersionSummary } from "./history";

/** A provision as one version has it. */
export interface ProvisionWording {
  readonly version: VersionSummary;
  readonly language: Language;
  /** Absent once it is suppressed. */
  readonly address?: string;
  /** Against its previous wording, or alone for the first. */
  readonly blocks: readonly Block[];
  readonly marker?: Redline["marker"];
}

/** A circular that changed a provision, or on which it drew comments. */
export interface Episode {
  readonly circular: { readonly id: string; readonly number: string; readonly date: string };
  /** Its address in the circulated text. */
  readonly address?: string;
  readonly language: Language;
  readonly reasons: readonly Reason[];
  readonly comments: readonly ShownComment[];
  readonly decision?: DecisionView;
}

export interface ProvisionStory {
  readonly history: readonly VersionSummary[];
  /** Oldest first. */
  readonly wordings: readonly ProvisionWording[];
  readonly episodes: readonly Episode[];
}

function addressOf(ids: ProvisionIds, id: string): string | undefined {
  return Object.entries(ids).find(([, each]) => each === id)?.[0];
}

function blocksAt(markdown: string, address?: string): Block[] {
  const tree = treeOf(markdown);
  return provisionsOf(tree).flatMap((each) =>
    each.address === address ? tree.blocks[each.index] : [],
  );
}

/** A wording is compared with the last in its own language, so a change of language is no news. */
async function wordingsOf(
  { database }: Context,
  history: readonly VersionSummary[],
  id: string,
  wanted?: Language,
): Promise<ProvisionWording[]> {
  const wordings: ProvisionWording[] = [];
  const lastIn = new Map<Language, { markdown: string; address?: string }>();
  let shown: Language | undefined;
  for (const version of history) {
    const { provisionIds, texts } = parseRow(
      await database.version.findUniqueOrThrow({
        where: { id: version.id },
        select: { provisionIds: true, texts: { omit: { marked: true } } },
      }),
    );
    const address = addressOf(provisionIds, id);
    const { language, markdown } = chooseText(texts, wanted);
    const blocks = blocksAt(markdown, address);
    const former = lastIn.get(blocks.length === 0 && shown ? shown : language);
    const redline =
      former && compareTrees({ blocks: blocksAt(former.markdown, former.address) }, { blocks });
    const isNews = redline
      ? redline.marker !== "NOC" || address !== wordings.at(-1)?.address
      : blocks.length > 0;
    if (isNews) {
      wordings.push({
        version,
        language,
        address,
        marker: redline?.marker,
        blocks: redline?.entries.map(({ block }) => block) ?? blocks,
      });
    }
    for (const text of texts) lastIn.set(text.language, { markdown: text.markdown, address });
    shown = language;
  }
  return wordings;
}

async function episodesOf(
  context: Context,
  rule: string,
  id: string,
  wordings: readonly ProvisionWording[],
  wanted?: Language,
): Promise<Episode[]> {
  const { database, actor } = context;
  const revisions = await database.revision.findMany({
    where: { rule },
    select: { id: true, circularId: true, provisionIds: true },
    orderBy: { circular: { date: "asc" } },
  });
  const episodes: Episode[] = [];
  for (const { id: revisionId, circularId, provisionIds } of revisions.map(parseRow)) {
    const circular = await loadCircular(database, actor, circularId);
    const row = circular.revisions.find((each) => each.id === revisionId);
    if (!row) continue;
    const posted = (await submissionsOn(database, circular, wanted)).filter(isPosted);
    const all = await commentsIn(database, circular, posted, revisionIdsOf(circular, row));
    const comments = all.filter(({ provisionId }) => provisionId === id);
    if (
      comments.length === 0 &&
      !wordings.some(({ version }) => version.decision?.revisionId === revisionId)
    )
      continue;
    const address = addressOf(provisionIds, id);
    const { language, reasons } = await viewRevision(database, row, wanted);
    const explains = ({ provision }: Reason): boolean =>
      provision !== undefined &&
      [".", " ", "-"].some((joint) => `${address}${joint}`.startsWith(provision + joint));
    const own = reasons.filter(explains);
    episodes.push({
      circular: { id: circular.id, number: circular.number, date: circular.date },
      address,
      language,
      reasons: own.length > 0 ? own : reasons.filter(({ provision }) => !provision),
      comments: await showComments(context, circular.id, comments),
      decision: row.decisions.map(viewDecision).at(-1),
    });
  }
  return episodes;
}

/** Follows a provision by its id, which renumbering does not change. */
export async function storyOf(
  context: Context,
  rule: string,
  id: string,
  wanted?: Language,
): Promise<ProvisionStory> {
  const history = await ruleHistory(context, rule);
  const wordings = await wordingsOf(context, history, id, wanted);
  if (wordings.length === 0) throw new Refusal("not-found", "rulebook.unknownProvision", { rule });
  return { history, wordings, episodes: await episodesOf(context, rule, id, wordings, wanted) };
}
