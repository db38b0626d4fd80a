import { join } from "node:path";
import { canonical, treeOf } from "../../drafting/parsed";
import { addDays, dateOf } from "../../procedure/calendar";
import type { Verdict } from "../../procedure/positions";
import { timetableFor } from "../../procedure/timetable";
import { latestVersion } from "../../records/version";
import { readMarked } from "../../redline/marked/read";
import { resolveRedline } from "../../redline/resolve";
import { now } from "../../store/clock";
import { splitFrontMatter } from "../../text/front-matter";
import { chooseText, type Language } from "../../text/language";
import { writeMarkdown } from "../../text/markdown/write";
import { type DecisionInput, recordDecision } from "../board/decide";
import { recordResponse } from "../board/respond";
import { addCircular } from "../circulars/create";
import { recordPublication } from "../circulars/publish";
import type { Work } from "../context";
import { addDraft, type NewDraft } from "../drafts/start";
import { addErratum } from "../errata/record";
import { readText } from "../files";
import { recordAnnouncement } from "../meetings/announce";
import { recordDocument } from "../meetings/issue-document";
import { recordAct } from "../submissions/acts";
import type { CommentInput } from "../submissions/comment";
import { addFailedArrival } from "../submissions/failed-arrivals";
import { receive } from "../submissions/receive";

/** circular.json. Days are counted from today. */
interface Plan {
  readonly number: string;
  readonly meeting: { readonly number: number; readonly startsInDays: number };
  readonly annexes: readonly (readonly string[])[];
  readonly effectiveInDays?: Readonly<Record<string, readonly number[]>>;
  readonly submissions?: readonly {
    readonly administration: string;
    readonly daysBeforeDeadline: number;
    /** The reason, for one that the Bureau rules timely. */
    readonly ruledTimely?: string;
    readonly language: Language;
    readonly comments: readonly CommentInput[];
  }[];
  readonly responses?: readonly {
    readonly rule: string;
    readonly administration: string;
    readonly provision?: string | null;
    readonly verdict: Verdict;
    readonly reasons: string;
  }[];
  /** The number of the circular of series CR. */
  readonly announcement?: number;
  readonly decisions?: readonly DecisionInput[];
  /** As the API takes them. */
  readonly errata?: readonly unknown[];
}

const sampleLanguages = ["en", "fr"] as const;
const meetingDays = 5;

async function draftFrom(work: Work, folder: string, rule: string): Promise<NewDraft> {
  const base = await latestVersion(work.transaction, rule);
  if (!base) throw new Error(`The sample has no Rule ${rule}`);
  const texts = [];
  for (const language of sampleLanguages) {
    const { title, markdown: former } = chooseText(base.texts, language);
    const marked = await readText(join(folder, `${rule}.${language}.md`));
    const { redline, reasons = [] } = readMarked(marked, { base: treeOf(former) });
    texts.push({
      language,
      title,
      reasons,
      markdown: writeMarkdown(resolveRedline(redline, "accept")),
    });
  }
  return { rule, baseId: base.id, texts, suppresses: texts[0].markdown === "" };
}

export async function loadSampleCircular(work: Work, folder: string): Promise<void> {
  const plan = JSON.parse(await readText(join(folder, "circular.json"))) as Plan;
  const today = dateOf(await now(work.transaction));
  const start = addDays(today, plan.meeting.startsInDays);
  const meeting = { number: plan.meeting.number, start, end: addDays(start, meetingDays - 1) };
  const { circulateBy: date, deadline } = timetableFor(start);

  const texts = [];
  for (const language of sampleLanguages) {
    const { fields, body } = splitFrontMatter(
      await readText(join(folder, `letter.${language}.md`)),
    );
    texts.push({ language, subject: String(fields.subject), letter: canonical(body) });
  }
  const circularId = await addCircular(work, {
    number: plan.number,
    date,
    deadline,
    meeting,
    texts,
  });
  for (const [index, rules] of plan.annexes.entries()) {
    for (const [place, rule] of rules.entries()) {
      const effectiveDates = plan.effectiveInDays?.[rule]?.map((days) => addDays(today, days));
      const draft = await draftFrom(work, folder, rule);
      await addDraft(work, { ...draft, effectiveDates, circularId, annex: index + 1, place });
    }
  }
  await recordPublication(work, circularId, { alreadyIssued: true });

  for (const { daysBeforeDeadline, ruledTimely: reason, ...submission } of plan.submissions ?? []) {
    const receivedAt = new Date(`${addDays(dateOf(deadline), -daysBeforeDeadline)}T09:30:00Z`);
    const { receipt } = await receive(work, { ...submission, circular: circularId, receivedAt });
    if (!reason) continue;
    const sender = { circularId, administrationSymbol: submission.administration };
    await addFailedArrival(work, { ...sender, arrivedAt: new Date(deadline.getTime() - 95_000) });
    const ruledAt = new Date(`${dateOf(receivedAt)}T15:00:00Z`);
    await recordAct(work, receipt, ruledAt, { kind: "ruleTimely", reason });
  }
  for (const { rule, administration, provision = null, ...response } of plan.responses ?? []) {
    const where = {
      provision,
      revision: { circularId, rule },
      submission: { administrationSymbol: administration },
    };
    const comments = (await work.transaction.comment.findMany({ where })).map(({ id }) => id);
    await recordResponse(work, circularId, rule, { ...response, comments });
  }
  if (plan.decisions)
    await recordDocument(work, meeting.number, 0, new Date(timetableFor(start).documentsBy));
  for (const decision of plan.decisions ?? []) {
    await recordDecision(work, circularId, decision, new Date(`${meeting.end}T12:00:00Z`));
  }
  if (plan.announcement)
    await recordAnnouncement(work, meeting.number, plan.announcement, addDays(meeting.end, 7));
  for (const erratum of plan.errata ?? []) await addErratum(work, erratum);
}
