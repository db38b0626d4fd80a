import { operator, type Role } from "@/lib/procedure/roles";
import { addCircular } from "@/lib/services/circulars/create";
import { placeDraft } from "@/lib/services/circulars/place-draft";
import { transact } from "@/lib/services/context";
import { issueCorrigendum } from "@/lib/services/corrigenda/issue";
import { startCorrection } from "@/lib/services/corrigenda/start";
import { readRule } from "@/lib/services/rules/read";
import { commentOnRule } from "@/lib/services/submissions/rule-comments";
import type { Database } from "@/lib/store/database";
import { decided, drafted, english, handling, text } from "../support/drafted";
import { actingAs } from "../support/people";

/** Every screen of the sample, and who opens it. `{name}` is filled from `prepareScreens`. */
export const screens: Record<Role | "public", readonly string[]> = {
  public: [
    "/",
    "/sign-in",
    "/setup",
    "/password",
    "/password/forgot",
    "/rules",
    "/rules?filter=11.3",
    "/rules/introduction",
    "/rules/chapters/AR11",
    "/rules/B3",
    "/rules/11.31",
    "/rules/11.31/compare",
    "/rules/11.31/comments",
    "/rules/11.31/provisions/{provision}",
    "/rules/changes",
    "/impact?provisions=11.44C",
    "/search?q=coordination",
    "/forthcoming",
    "/errata",
    "/errata/1",
    "/disagreements",
    "/feeds",
    "/circulars",
    "/circulars/CCRR-901?view=clean",
    "/circulars/CCRR-902",
    "/circulars/CCRR-903",
    "/circulars/CCRR-903?view=side-by-side",
    "/circulars/CCRR-902/comments",
    "/circulars/CCRR-903/revisions/{revision}",
    "/circulars/CCRR-902/submissions",
    "/circulars/CCRR-902/submissions/CCRR-902-XAE-1",
    "/circulars/CCRR-901/submissions/CCRR-901-XAC-1",
    "/meetings",
    "/meetings/101",
    "/meetings/101/summary",
    "/meetings/101/documents/0",
    "/meetings/101/documents/0?part=1",
    "/meetings/101/announcements/901",
    "/methods/b3?wantedEmission=G7W&wantedBandwidth=36&interferingEmission=G7W&interferingBandwidth=27&downCI=22&submittedCN=10",
    "/methods/9.27?d1=2001-03-01&m1=2003-06-15&date1=2002-01-20&rise1-1=yes&firstReceipt=2000-09-01",
  ],
  bureau: [
    "/",
    "/rules/import",
    "/rules/11.31/move",
    "/rules/11.31/comments",
    "/drafts",
    "/drafts/{draft}",
    "/drafts/{draft}/history",
    "/drafts/{stale}/rebase",
    "/forthcoming",
    "/circulars/new",
    "/circulars/import",
    "/circulars/CCRR-904",
    "/circulars/CCRR-904/prepare",
    "/circulars/CCRR-904/prepare/letter",
    "/circulars/CCRR-904/prepare/timetable",
    "/circulars/CCRR-903/corrigenda",
    "/circulars/CCRR-903/submissions",
    "/circulars/CCRR-903/submissions/record",
    "/circulars/CCRR-902/submissions/CCRR-902-XAE-2",
    "/circulars/CCRR-902/board/11.32",
    "/circulars/CCRR-902/board/11.32/edit",
    "/circulars/CCRR-902/board/11.32/decision",
    "/meetings",
    "/rules/11.31/erratum",
    "/circulars/CCRR-901/board/11.31/erratum",
    "/meetings/102/erratum",
    "/meetings/102",
    "/audit",
  ],
  administration: [
    "/",
    "/circulars/CCRR-903",
    "/circulars/CCRR-903/submission",
    "/rules/11.31/comments",
  ],
  "focal-point": [
    "/",
    "/circulars/CCRR-903/submission",
    "/circulars/CCRR-902/submission",
    "/notices",
    "/account",
    "/accounts",
  ],
  board: [
    "/",
    "/circulars/CCRR-902/board",
    "/circulars/CCRR-902/board/11.32",
    "/circulars/CCRR-902/board/11.32/final",
  ],
  admin: [
    "/",
    "/accounts",
    "/accounts/invite",
    "/accounts/users/board%40demo.invalid",
    "/accounts/mail",
    "/accounts/administrations",
    "/accounts/administrations/XAA",
  ],
};

/** Adds what the sample lacks: two drafts, a circular in preparation, a corrigendum and a disagreement. */
export async function prepareScreens(database: Database): Promise<Record<string, string>> {
  const context = { database, actor: operator };
  const [draft, stale] = [
    await drafted(context, undefined, "8.1"),
    await drafted(context, undefined, "8.2"),
  ];
  for (const each of [draft, stale])
    await each.save({ markdown: text(...english).replace("30", "45") });
  await decided(database, { en: text(...english).replace("30", "60") }, "8.2");
  const texts = [{ language: "en", subject: "Time for examination", letter: "Please comment.\n" }];
  await transact(context, (work) =>
    addCircular(work, {
      number: "CCRR/904",
      date: "2099-01-01",
      deadline: new Date("2099-02-15T16:00Z"),
      texts,
    }),
  );
  await placeDraft(context, "CCRR-904", draft.id);
  const { version } = await readRule(context, "11.31");
  const revision = await database.revision.findFirstOrThrow({ where: { rule: "B3" } });
  const staff = await actingAs(database, "bureau");
  const correction = await startCorrection(staff, "CCRR-903", "B3");
  const explained = { language: "en", explanation: "A slip is corrected.", reason: "Known." };
  const { markdown } = await database.revisionText.findFirstOrThrow({
    where: { revisionId: revision.id, language: "en" },
  });
  await handling(staff, correction).save({ markdown: markdown.replace("sometimes", "often") });
  await issueCorrigendum(staff, "CCRR-903", { ...explained, drafts: [correction] });
  await commentOnRule(await actingAs(database, "focal-point", "XAB"), "11.31", {
    kind: "disagreement",
    language: "fr",
    text: "Notre Administration maintient son désaccord sur le § 6.",
  });
  return {
    draft: draft.id,
    stale: stale.id,
    provision: Object.keys(version.changes)[0],
    revision: revision.id,
  };
}
