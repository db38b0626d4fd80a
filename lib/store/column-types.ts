import { outcomes } from "../procedure/outcomes";
import { commentKinds, positions, verdicts } from "../procedure/positions";
import { roles } from "../procedure/roles";
import { channels } from "../procedure/standing";
import { markers } from "../redline/redline";
import { bookEntryKinds } from "../text/book-order";
import { languages } from "../text/language";

/** The values of the columns that the schema marks `/// [Name]`. A test holds the constraints to these. */
export const columnValues = {
  BookEntryKind: bookEntryKinds,
  Channel: channels,
  CommentKind: commentKinds,
  CorrigendumKind: ["corrigendum", "addendum"],
  ErratumKind: ["decision", "meeting", "text"],
  Language: languages,
  Marker: markers,
  Outcome: outcomes,
  Position: positions,
  Role: roles,
  RuleCommentKind: ["comment", "disagreement", "settled"],
  SaveCause: ["start", "edit", "merge", "restore", "rebase"],
  SubmissionActKind: ["withdraw", "return", "cosign", "retract", "ruleTimely", "revokeRuling"],
  Verdict: verdicts,
} as const;

type ValueOf<Name extends keyof typeof columnValues> = (typeof columnValues)[Name][number];

declare global {
  // eslint-disable-next-line @typescript-eslint/no-namespace -- the generated client looks here
  namespace PrismaJson {
    type BookEntryKind = ValueOf<"BookEntryKind">;
    type Channel = ValueOf<"Channel">;
    type CommentKind = ValueOf<"CommentKind">;
    type CorrigendumKind = ValueOf<"CorrigendumKind">;
    type ErratumKind = ValueOf<"ErratumKind">;
    type Language = ValueOf<"Language">;
    type Marker = ValueOf<"Marker">;
    type Outcome = ValueOf<"Outcome">;
    type Position = ValueOf<"Position">;
    type Role = ValueOf<"Role">;
    type RuleCommentKind = ValueOf<"RuleCommentKind">;
    type SaveCause = ValueOf<"SaveCause">;
    type SubmissionActKind = ValueOf<"SubmissionActKind">;
    type Verdict = ValueOf<"Verdict">;
  }
}
