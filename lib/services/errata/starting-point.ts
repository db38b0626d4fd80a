import { demand } from "../../procedure/roles";
import type { Dossier } from "../../records/dossier";
import { loadMeeting, meetingNumberInput } from "../../records/meeting";
import type { VersionWithTexts } from "../../records/version";
import type { Decision, Meeting } from "../../store/generated/client";
import type { Language } from "../../text/language";
import { checkRuleId } from "../../text/rule-id";
import { readDossier } from "../board/read";
import type { Context } from "../context";
import { checkInput } from "../input";
import { textsToAmend } from "./approval";
import { decisionToCorrect } from "./decision";
import { meetingEntry } from "./meeting";
import { permanentVersions } from "./rewrite";
import { textErratumInput, versionToCorrect } from "./text";

// What the form of each kind of erratum starts from.

export interface RecordedDecision {
  readonly dossier: Dossier;
  readonly decision: Decision;
  readonly texts: readonly { readonly language: Language; readonly markdown: string }[];
  readonly hasLater: boolean;
}

export async function readRecordedDecision(
  context: Context,
  circular: string,
  rule: string,
  meeting?: string,
): Promise<RecordedDecision> {
  demand(context.actor, "decide");
  const dossier = await readDossier(context, circular, rule);
  const decision = decisionToCorrect(dossier, checkInput(meetingNumberInput.optional(), meeting));
  const history = await permanentVersions(context.database, dossier.revision.rule);
  const stored = history.find(({ decisionId }) => decisionId === decision.id);
  const last = history.at(-1);
  const hasLater = last !== undefined && last !== stored && last.id !== dossier.revision.baseId;
  return { dossier, decision, texts: textsToAmend(dossier, stored), hasLater };
}

export async function readRecordedMeeting(
  { database, actor }: Context,
  number: string,
): Promise<{ meeting: Meeting; entry: string }> {
  demand(actor, "decide");
  const meeting = await loadMeeting(database, number);
  return { meeting, entry: await meetingEntry(database, meeting.number) };
}

export async function readRecordedText(
  { database, actor }: Context,
  rule: string,
  query: unknown,
): Promise<{ version: VersionWithTexts; hasEarlier: boolean; hasLater: boolean }> {
  demand(actor, "decide");
  const wanted = checkInput(textErratumInput.pick({ version: true }).strip(), query);
  const history = await permanentVersions(database, checkRuleId(rule));
  const version = versionToCorrect(history, rule, wanted.version);
  return { version, hasEarlier: version !== history[0], hasLater: version !== history.at(-1) };
}
