import { analyse } from "../../drafting/analyse";
import { treeOf } from "../../drafting/parsed";
import { type Problem, timetableProblems } from "../../drafting/problem";
import { readWord } from "../../formats/docx/read/read";
import { isWordFile } from "../../formats/file-text";
import type { CircularReading } from "../../import/circular/reading";
import { readCircularFile } from "../../import/circular-file";
import { Refusal } from "../../messages/refusal";
import { placesOf } from "../../redline/identity";
import { isMarked, readMarked } from "../../redline/marked/read";
import { resolveRedline } from "../../redline/resolve";
import { checkRevision, checkText } from "../../text/checks/check";
import { decodeText } from "../../text/decode";
import { splitFrontMatter } from "../../text/front-matter";

function circularProblems({
  date,
  deadline,
  meeting,
  language,
  revisions,
}: CircularReading): Problem[] {
  const suppressedByCircular = revisions
    .filter(({ marker }) => marker === "SUP")
    .map(({ rule }) => rule);
  const inRules = revisions.flatMap((revision, index) => {
    const { rule, marker, former, proposed, reasons, effectiveDates, title = "" } = revision;
    const { findings } = analyse(
      {
        rule,
        language,
        former,
        revises: marker !== "ADD",
        reconstructed: true,
        declared: marker,
        unverified: true,
      },
      { title, markdown: proposed, reasons, suppresses: marker === "SUP", effectiveDates },
      { suppressedByCircular },
    );
    const isRepeated = revisions.findIndex((other) => other.rule === rule) < index;
    const repeat: Problem[] = isRepeated
      ? [{ severity: "error", key: "drafts.twiceInCircular" }]
      : [];
    return [...repeat, ...findings].map((finding) => ({ ...finding, rule }));
  });
  return [...timetableProblems(date, new Date(deadline), meeting?.start), ...inRules];
}

function markedProblems(text: string): Problem[] {
  const { rule, redline, reasons } = readMarked(text);
  const changed = placesOf(redline).filter(
    (_place, index) => redline.entries[index].marker !== "NOC",
  );
  const findings = checkRevision({
    rule,
    tree: resolveRedline(redline, "accept"),
    former: resolveRedline(redline, "reject"),
    changed: changed.map(({ address }) => address),
    reasons: reasons.map(({ provision, markdown }) => ({ provision, tree: treeOf(markdown) })),
  });
  return findings.map((finding) => ({ ...finding, rule }));
}

/** Undefined for a file that is no circular. One that is most of a circular is refused for the rest. */
function asCircular(bytes: Uint8Array, name: string): CircularReading | undefined {
  try {
    return readCircularFile(bytes, name).reading;
  } catch (error) {
    if (!(error instanceof Refusal) || error.key !== "importer.notCircular") throw error;
    if (error.values?.number === "found" && error.values.annex === "found") throw error;
    return undefined;
  }
}

/** Checks a circular, a marked revision or the text of a Rule. Needs no database. */
export function checkFile(bytes: Uint8Array, name: string): Problem[] {
  const text = isWordFile(bytes, name) ? undefined : decodeText(bytes).replace(/\r\n?/g, "\n");
  if (text?.trim() === "") throw new Refusal("invalid", "drafts.emptyFile");
  const { fields, body } = splitFrontMatter(text ?? "");
  const rule = typeof fields.rule === "string" ? fields.rule : undefined;
  const circular = rule ? undefined : asCircular(bytes, name);
  if (circular) return circularProblems(circular);
  if (text && isMarked(text)) return markedProblems(text);
  const tree = text === undefined ? readWord(bytes).accepted : treeOf(body);
  return checkText(tree, { rule }).map((finding) => ({ ...finding, rule }));
}
