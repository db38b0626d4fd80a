import { randomUUID } from "node:crypto";
import { Readable } from "node:stream";
import { request } from "playwright-core";
import { operator, type Role } from "@/lib/procedure/roles";
import { latestVersion } from "@/lib/records/version";
import { createApiToken } from "@/lib/services/accounts/api-tokens";
import { hashPassword } from "@/lib/services/accounts/password";
import { decide } from "@/lib/services/board/decide";
import { saveMemberView } from "@/lib/services/board/member-views";
import { addCircular } from "@/lib/services/circulars/create";
import { type Context, transact } from "@/lib/services/context";
import { addDraft } from "@/lib/services/drafts/start";
import { startTranslation } from "@/lib/services/drafts/translations";
import { recordErratum } from "@/lib/services/errata/record";
import { saveForthcoming } from "@/lib/services/forthcoming/save";
import { announce } from "@/lib/services/meetings/announce";
import { issueDocument } from "@/lib/services/meetings/issue-document";
import { registerSubmission } from "@/lib/services/submissions/register";
import { commentOnRule } from "@/lib/services/submissions/rule-comments";
import { saveComment } from "@/lib/services/submissions/save-comment";
import { uploadLetter } from "@/lib/services/submissions/upload-letter";
import type { Database } from "@/lib/store/database";
import { sha256 } from "@/lib/store/hash";
import { circulated, submitted } from "../support/circulated";
import { actingAs } from "../support/people";
import { closeComments } from "../support/time";

/** `other` is the focal point of another administration. */
export const callers = [
  "public",
  "bureau",
  "administration",
  "focal-point",
  "other",
  "board",
  "admin",
] as const;

export type Caller = (typeof callers)[number];

/** Words planted in what is not public, and who may ever see each. */
export const secrets: Record<string, readonly Caller[]> = {
  unpublisheddraft: ["bureau"],
  unpublishedletter: ["bureau"],
  unsentcomment: ["administration", "focal-point"],
  unsentletter: ["focal-point"],
  privatenote: ["board"],
  "colleague@f.test": ["bureau", "focal-point", "admin"],
};

const password = "a long enough phrase";

async function signedIn(database: Database, url: string, { actor }: Context, passwordHash: string) {
  await database.user.update({ where: { id: actor.userId }, data: { passwordHash } });
  const client = await request.newContext({ baseURL: url });
  const { csrfToken } = await (await client.get("/api/auth/csrf")).json();
  await client.post("/api/auth/callback/password", {
    form: { csrfToken, email: actor.name, password, json: "true" },
  });
  const { cookies } = await client.storageState();
  await client.dispose();
  return cookies.map(({ name, value }) => `${name}=${value}`).join("; ");
}

/** One of everything: a decided circular, an open one, one in preparation, and a user of each role. */
export async function buildWorld(database: Database, url: string) {
  const as = (role: Role, administration?: string) => actingAs(database, role, administration);
  const people = {
    bureau: await as("bureau"),
    administration: await as("administration", "F"),
    "focal-point": await as("focal-point", "F"),
    other: await as("focal-point", "D"),
    board: await as("board"),
    admin: await as("admin"),
  };
  const command = { database, actor: operator };
  const texts = { before: "1 The old text.\n", after: "1 The new text.\n" };
  const decided = await circulated(database, [{ rule: "9.1", ...texts }]);
  await closeComments(database, decided);
  await issueDocument(people.bureau, "1");
  await decide(people.bureau, decided, { rule: "9.1", outcome: "approved", reasons: "Agreed." });
  await announce(people.bureau, "1", { number: 7 });
  await recordErratum(people.bureau, {
    kind: "decision",
    circular: decided,
    rule: "9.1",
    votes: 9,
    reason: "There was a vote.",
  });

  const rule = "9.2";
  const circular = await circulated(database, [{ rule, ...texts }], { number: 2, meeting: 2 });
  const { receipt } = await submitted(database, circular, "F", [{ rule }]);
  await commentOnRule(people["focal-point"], rule, { language: "en", text: "Our view." });
  const entered = {
    administration: "D",
    channel: "letter",
    receivedAt: new Date().toISOString(),
    language: "en",
    comments: [{ rule, position: "support" }],
  };
  const letter = (
    await registerSubmission(people.bureau, circular, entered, {
      name: "letter.txt",
      bytes: Buffer.from("Yes."),
    })
  ).receipt;
  const circulatedText = (await database.revision.findFirstOrThrow({ where: { rule } })).id;
  const [provisionId] = Object.values(
    (await latestVersion(database, rule))!.provisionIds as object,
  );
  const comment = randomUUID();
  const content = { rule, position: "oppose", text: "unsentcomment" };
  await saveComment(people.administration, circular, {
    id: comment,
    version: 0,
    content,
  });

  for (const [name, context] of [
    ["unsentletter", people["focal-point"]],
    ["theirs", people.other],
  ] as const)
    await uploadLetter(context, circular, { name, chunks: Readable.from([Buffer.from(name)]) });

  const preparing = await transact(command, (work) =>
    addCircular(work, {
      number: "CCRR/3",
      date: "2099-01-01",
      deadline: new Date("2099-02-15"),
      texts: [{ language: "en", subject: "unpublishedletter", letter: "unpublishedletter\n" }],
    }),
  );
  const newDraft = () =>
    transact(command, (work) =>
      addDraft(work, {
        rule: "9.3",
        texts: [
          {
            language: "en",
            title: "unpublisheddraft",
            markdown: "1 unpublisheddraft\n",
            reasons: [],
          },
        ],
        circularId: preparing,
        annex: 1,
        place: 0,
      }),
    );
  let draft = await newDraft();
  await saveMemberView(people.board, circular, rule, { note: "privatenote" });
  const email = "colleague@f.test";
  await database.user.create({
    data: { email, role: "administration", administrationSymbol: "F" },
  });

  const passwordHash = await hashPassword(password);
  const keys = new Map<Caller, { cookie: string; token: string }>();
  for (const [caller, context] of Object.entries(people)) {
    const cookie = await signedIn(database, url, context, passwordHash);
    keys.set(caller as Caller, {
      cookie,
      token: await createApiToken(command, context.actor.name),
    });
  }

  /** What fills a path or a form. Whatever the last call removed is made again. */
  async function names(caller: Caller): Promise<Record<string, string>> {
    if (!(await database.draft.findUnique({ where: { id: draft } }))) draft = await newDraft();
    if (!(await database.draftSave.count({ where: { draftId: draft, language: "fr" } }))) {
      await startTranslation(command, draft, { language: "fr" });
    }
    const coming = { subject: "To come", language: "en", expectedDate: "2099-01-01" };
    const entry =
      (await database.forthcomingRule.findFirst())?.id ?? (await saveForthcoming(command, coming));
    const token = sha256(caller);
    if (caller !== "public") {
      const data = { hash: token, purpose: "api", userId: people[caller].actor.userId };
      await database.token.createMany({ data, skipDuplicates: true });
    }
    const fixed = {
      meeting: "1",
      number: "1",
      revision: "0",
      announcement: "7",
      provision: "1",
      chapter: "AR9",
      symbol: "F",
      language: "fr",
      revised: "9.1",
      nextauth: "signout",
    };
    return {
      ...fixed,
      entry,
      password,
      letter,
      circulatedText,
      provisionId,
      circular,
      decided,
      preparing,
      rule,
      receipt,
      comment,
      draft,
      email,
      token,
    };
  }
  return { keys, names };
}

export type World = Awaited<ReturnType<typeof buildWorld>>;

const nameAfter = new Map([
  ["circulars", "circular"],
  ["rules", "rule"],
  ["drafts", "draft"],
  ["meetings", "meeting"],
  ["forthcoming", "entry"],
]);

/** Fills `[name]` and `{name}`. An `id` or a `number` is named by the segment before it. */
export function filled(pattern: string, names: Record<string, string>) {
  return pattern.replace(/([\w-]*)([/=])[[{]\.*(\w+)[\]}]/g, (_all, before, sign, name) => {
    const value = names[name] ?? names[nameAfter.get(before) ?? ""];
    if (!value) throw new Error(`Nothing in access-world.ts fills ${name} in ${pattern}`);
    return `${before}${sign}${encodeURIComponent(value)}`;
  });
}
