import type { PrintedText } from "../../formats/printed-text";
import { Refusal } from "../../messages/refusal";
import { languageOf, pattern, word } from "../../text/circular-words";
import { rulesNamedIn } from "../rule-ids";
import { type PrintedAnnex, splitAnnexes } from "./annexes";
import { linkFootnotes } from "./footnotes";
import { letterMarkdown, readLetterFacts, rulesNamedInLetter, summariesIn } from "./letter";
import { joinCutSentences } from "./page-breaks";
import { pieceOf } from "./pieces";
import { checkCitations } from "./provision-markers";
import type { CircularReading, RevisionReading } from "./reading";
import { withoutRestatedMarkers } from "./restated-markers";
import { readPrintedRule, type ReadRule } from "./revision";
import { type PrintedRule, splitRules } from "./rules";
import { Warnings } from "./warnings";

const theseRules = pattern(word("theseRules"));
const thisRule = pattern(word("thisRule"));

/** Reasons and a date that close several Rules in a row are for all those that have none. */
function withShared(rules: readonly ReadRule[], warnings: Warnings): RevisionReading[] {
  let reasons: ReadRule["closingReasons"];
  let application: ReadRule["application"];
  const revisions = rules.toReversed().map((rule) => {
    let { revision } = rule;
    const warn = warnings.about(revision.rule);
    if (revision.reasons.length > 0) reasons = rule.closingReasons;
    else if (reasons) {
      warn(reasons.line, "reasonsShared", { rule: revision.rule });
      revision = { ...revision, reasons: [reasons.reason] };
    }
    const sharesReasons = revision !== rule.revision;
    const lead = application?.lead ?? "";
    if (
      application &&
      !rule.application &&
      (theseRules.test(lead) || (sharesReasons && !thisRule.test(lead)))
    ) {
      warn(application.line, "effectiveDateShared", { rule: revision.rule });
      revision = { ...revision, effectiveDates: application.dates };
    } else application = rule.application;
    if (revision.reasons.length === 0) warn(revision.line, "reasonsMissing");
    return revision;
  });
  return revisions.reverse();
}

function isEmpty(annex: PrintedAnnex): boolean {
  return annex.pieces.length === 0 && !annex.heading?.notes.length;
}

/** `AP30-4.1.1 and 4.1.2` holds two. */
function numbersIn(rule: string): string[] {
  return rule.replace(/^\w+-/, "").split(/, | and | to /);
}

function titleOf(parts: readonly PrintedRule[]): string {
  return [...new Set(parts.flatMap((part) => part.titles))].join(" – ");
}

/** Reads a circular letter from its pieces, whatever the format that they came from. */
export function readPrintedCircular(text: PrintedText): CircularReading {
  const { exactMarks } = text;
  const warnings = new Warnings();
  const warn = warnings.about();
  text.warnings?.forEach((warning) => warnings.add(warning));
  const printed = text.pieces.map((piece) => ({ ...piece, ...pieceOf(piece.line, piece.blocks) }));
  const said = exactMarks ? withoutRestatedMarkers(printed) : printed;
  const pieces = joinCutSentences(linkFootnotes(said), warn);
  checkCitations(pieces);
  const { letter, annexes: all } = splitAnnexes(pieces, warn, exactMarks);
  const annexes = all.filter((annex) => !isEmpty(annex));
  const { number, date, subject, deadline, meeting } = readLetterFacts(letter, warn);
  if (!number || !date || !deadline || annexes.length === 0) {
    const parts = { number, date, deadline, annex: annexes.length };
    const missing = Object.entries(parts).map(([part, found]) => [
      part,
      found ? "found" : "missing",
    ]);
    throw new Refusal("invalid", "importer.notCircular", Object.fromEntries(missing));
  }
  if (!subject) warn(letter[0].line, "subjectMissing");
  if (!meeting) warn(letter[0].line, "meetingMissing");
  for (const annex of all.filter(isEmpty))
    warn(annex.line, "annexEmpty", { text: annex.heading?.text ?? "" });

  const language = languageOf(printed.map((piece) => piece.text).join("\n"));
  const summaries = summariesIn(letter);
  const named = new Set(rulesNamedInLetter(letter));
  const read = annexes.map((annex) => {
    const summary = summaries.get(annex.number)?.text ?? "";
    const parts = splitRules(annex, { named, summary, exactMarks }, warnings);
    const rules = parts.map((part) =>
      readPrintedRule(part, {
        annex: annex.number,
        language,
        exactMarks,
        summary: [parts.length === 1 ? summary : "", ...part.titles].join(" "),
        warnings,
      }),
    );
    return { number: annex.number, title: titleOf(parts), revisions: withShared(rules, warnings) };
  });

  const revisions = read.flatMap((annex) => annex.revisions);
  const seen = new Set<string>();
  for (const { rule, line } of revisions) {
    if (seen.has(rule)) warnings.about(rule)(line, "ruleRepeated", { rule });
    seen.add(rule);
  }
  const numbers = new Set([...seen].flatMap(numbersIn));
  for (const [annex, { line, text: summary }] of summaries) {
    const [rule] = rulesNamedIn(summary).flatMap(numbersIn);
    if (!annexes.some((one) => one.number === annex)) warn(line, "annexMissing", { number: annex });
    else if (rule && !numbers.has(rule)) warn(line, "ruleMissing", { rule });
  }
  return {
    number,
    language,
    date,
    subject: subject ?? "",
    letter: letterMarkdown(letter, warn),
    deadline,
    ...(meeting && { meeting }),
    annexes: read.map((annex) => ({ number: annex.number, title: annex.title })),
    revisions,
    warnings: warnings.inOrder(),
  };
}
