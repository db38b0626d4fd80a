import { z } from "zod";
import { treeOf } from "../../drafting/parsed";
import { Refusal } from "../../messages/refusal";
import { dateOf } from "../../procedure/calendar";
import { timelines } from "../../records/timelines";
import { now } from "../../store/clock";
import { covers, readProvision } from "../../text/citations/covers";
import { citationsOf } from "../../text/citations/in-tree";
import { chooseText, type Language } from "../../text/language";
import { plainText } from "../../text/plain";
import type { Context } from "../context";
import { checkInput, requiredText, ruleQuery } from "../input";

const input = ruleQuery.extend({ provisions: z.array(requiredText(200)).min(1).max(1000) });

export interface CitingParagraph {
  /** The address of the paragraph. */
  readonly provision: string;
  /** Those of the provisions asked for that it cites. */
  readonly cites: readonly string[];
  readonly text: string;
}

export interface Impact {
  readonly rule: string;
  readonly title: string;
  readonly language: Language;
  readonly reconstructed: boolean;
  readonly paragraphs: readonly CitingParagraph[];
}

/** Provisions as people list them: one a line, or with commas or semicolons between. */
export function splitProvisions(typed: string): string[] {
  return typed
    .split(/[\n,;，；、،؛]/)
    .map((provision) => provision.trim())
    .filter(Boolean);
}

/** Every Rule and paragraph in force that cites one of these provisions of the Regulations. */
export async function impactOf(context: Context, sent: unknown): Promise<Impact[]> {
  const { database } = context;
  const { provisions, lang, on = dateOf(await now(database)) } = checkInput(input, sent);
  const unreadable = provisions.find((provision) => !readProvision(provision));
  if (unreadable)
    throw new Refusal(
      "invalid",
      "rulebook.unreadableProvision",
      { provision: unreadable },
      "provisions",
    );

  const impacts: Impact[] = [];
  for (const timeline of await timelines(context)) {
    const id = timeline.on(on)?.id;
    if (!id) continue;
    const { rule, texts, reconstructedFromId } = await database.version.findUniqueOrThrow({
      where: { id },
      select: { rule: true, reconstructedFromId: true, texts: { omit: { marked: true } } },
    });
    const { title, language, markdown } = chooseText(texts, lang);
    const tree = treeOf(markdown);
    const citations = citationsOf(tree, rule);
    const paragraphs = new Map<number, CitingParagraph>();
    for (const typed of new Set(provisions)) {
      for (const { block, provision } of citations.filter((citation) => covers(citation, typed))) {
        const cites = [...new Set([...(paragraphs.get(block)?.cites ?? []), typed])];
        paragraphs.set(block, { provision, cites, text: plainText(tree.blocks[block]) });
      }
    }
    if (paragraphs.size === 0) continue;
    const inOrder = [...paragraphs]
      .sort(([first], [second]) => first - second)
      .map(([, paragraph]) => paragraph);
    impacts.push({
      rule,
      title,
      language,
      reconstructed: reconstructedFromId !== null,
      paragraphs: inOrder,
    });
  }
  return impacts;
}
