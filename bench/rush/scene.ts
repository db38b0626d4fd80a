import { randomUUID } from "node:crypto";
import { readFileSync } from "node:fs";
import { encode } from "next-auth/jwt";
import { readRulebookFile } from "@/lib/import/rulebook-file";
import { operator } from "@/lib/procedure/roles";
import { loadCircular } from "@/lib/records/circular";
import { circulatedTexts } from "@/lib/records/circulated-text";
import { latestVersion } from "@/lib/records/version";
import { type Context, transact } from "@/lib/services/context";
import { issueDocument } from "@/lib/services/meetings/issue-document";
import { chooseRules } from "@/lib/services/rules/choose-rules";
import { importRulebook } from "@/lib/services/rules/import-rulebook";
import { prepareStore } from "@/lib/services/store/prepare";
import type { CommentInput } from "@/lib/services/submissions/comment";
import { receive } from "@/lib/services/submissions/receive";
import type { Database } from "@/lib/store/database";
import { writeMarkdown } from "@/lib/text/markdown/write";
import { closeComments } from "@/test/support/time";
import { publishDrafts } from "../support/circular";
import { addFocalPoints } from "../support/people";

export interface Sender {
  readonly symbol: string;
  readonly cookie: string;
}

export interface OpenCircular {
  readonly id: string;
  readonly commentsOf: (sender: number) => (CommentInput & { readonly revisionId: string })[];
}

export const commentsEach = 20;
const rulesEach = 5;

/** Loads the book. Gives its Rules, the longest first. */
export async function loadBook(context: Context, file: string): Promise<string[]> {
  const versions = chooseRules(readRulebookFile(readFileSync(file)), { date: "2021-01-01" });
  await importRulebook(context, versions);
  return versions
    .toSorted((one, other) => other.texts[0].markdown.length - one.texts[0].markdown.length)
    .map(({ rule }) => rule);
}

/** Focal points with the session cookie that signing in would give them. */
export async function addSenders(database: Database, count: number): Promise<Sender[]> {
  await addFocalPoints(database, count);
  const { secret } = await prepareStore(database, { demo: false });
  return Promise.all(
    (await database.user.findMany()).map(async ({ id, sessionEpoch, administrationSymbol }) => {
      const token = await encode({
        secret,
        token: { sub: id, sessionEpoch, session: randomUUID() },
      });
      return { symbol: administrationSymbol!, cookie: `next-auth.session-token=${token}` };
    }),
  );
}

/** Comments spread over the provisions, a quarter of them with a proposed text. */
async function commentsOn(database: Database, id: string): Promise<OpenCircular["commentsOf"]> {
  const { revisions } = await loadCircular(database, operator, id);
  const rules = await Promise.all(
    revisions.map(async ({ id: revisionId, rule }) => {
      const [{ redline, places, proposed }] = await circulatedTexts(database, revisionId);
      const provisions = redline.entries.flatMap(({ block, after }, index) =>
        block.type === "paragraph" && !block.within?.length && after.length === 1
          ? {
              provision: places[index].address,
              wording: writeMarkdown({ blocks: [proposed.blocks[after[0]]] }),
            }
          : [],
      );
      return { revisionId, rule, provisions };
    }),
  );
  return (sender) =>
    Array.from({ length: commentsEach }, (_, place) => {
      const { provisions, ...revision } = rules[place % rules.length];
      const { provision, wording } = provisions[(sender + 7 * place) % provisions.length];
      const position = (["support", "oppose", "question", "amend"] as const)[(sender + place) % 4];
      const proposal = `${wording.trimEnd()} The period is ${sender + 1} days.\n`;
      return {
        ...revision,
        provision,
        position,
        text: `Comment ${place + 1} of sender ${sender}: this Administration asks how the Bureau would apply the period to notices already received.`,
        proposedText: position === "amend" ? proposal : undefined,
        textLanguage: "en",
      };
    });
}

/** Publishes CCRR/N for meeting N. The first three circulars share the 15 longest Rules evenly. */
export async function publishCircular(
  context: Context,
  book: readonly string[],
  number: 1 | 2 | 3,
): Promise<OpenCircular> {
  const drafts = await Promise.all(
    book
      .filter((_, rank) => rank % 3 === number - 1)
      .slice(0, rulesEach)
      .map(async (rule) => {
        const { id: baseId, texts } = (await latestVersion(context.database, rule))!;
        const [{ language, title, markdown }] = texts;
        const amended = `${markdown.replaceAll(" shall be ", " shall promptly be ")}\nThis applies at once.\n`;
        return { rule, baseId, texts: [{ language, title, markdown: amended }] };
      }),
  );
  const id = await transact(context, (work) => publishDrafts(work, number, drafts));
  return { id, commentsOf: await commentsOn(context.database, id) };
}

/** Has everyone answer the circular, and issues its meeting's Board document. */
export async function issueBoardDocument(
  context: Context,
  { id, commentsOf }: OpenCircular,
  meeting: number,
  senders: readonly Sender[],
): Promise<void> {
  for (const [sender, { symbol: administration }] of senders.entries()) {
    const comments = commentsOf(sender);
    await transact(context, (work) =>
      receive(work, { circular: id, administration, language: "en", comments }),
    );
  }
  await closeComments(context.database, id);
  await issueDocument(context, String(meeting), { unanswered: senders.length * commentsEach });
}

/** What the administrations typed on earlier days. */
export async function addDrafts(
  database: Database,
  { commentsOf }: OpenCircular,
  senders: readonly Sender[],
  count: number,
): Promise<void> {
  for (const [sender, { symbol }] of senders.entries()) {
    const data = commentsOf(sender)
      .slice(0, count)
      .map(({ revisionId, provision, position, text = "", proposedText, textLanguage }) => ({
        administrationSymbol: symbol,
        ...{ revisionId, provision, position, text, proposedText, textLanguage },
      }));
    await database.unsentComment.createMany({ data });
  }
}
