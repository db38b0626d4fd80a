import type { WarningName } from "../../messages/catalogue";
import { pattern, word } from "../../text/circular-words";
import { labelOf } from "../../text/label";
import { excerpt, runText } from "../../text/plain";
import type { Block, Inline } from "../../text/tree";
import { runLists } from "../../text/walk";
import type { Warn } from "./warnings";

interface Stretch {
  readonly kind: "insert" | "delete" | "keep";
  text: string;
}

function stretchesOf(runs: readonly Inline[]): Stretch[] {
  const stretches: Stretch[] = [];
  for (const run of runs) {
    const kind = run.change?.kind ?? "keep";
    const last = stretches.at(-1);
    // A formula or a superscript is no part of the word beside it.
    const isApart = run.type === "math" || run.styles?.includes("superscript");
    const text = isApart ? "□" : runText(run);
    if (last?.kind === kind) last.text += text;
    else stretches.push({ kind, text });
  }
  return stretches;
}

const wordPair = /^[\p{sc=Latin}\p{sc=Cyrillic}\p{sc=Arabic}\d]{2}$/u;

const numberSign = pattern(`(?:§|${word("number")})$`);

function damageOf(
  before: string,
  struck: string,
  after: string,
  opens: boolean,
): WarningName | undefined {
  if (
    wordPair.test(before.slice(-1) + struck[0]) ||
    wordPair.test(struck.slice(-1) + after.charAt(0))
  ) {
    return "strikeCutsWord";
  }
  const [left, gone, right] = [before.trimEnd(), struck.trim(), after.trimStart()];
  // A capital replaced by its small letter leaves that letter at the end of the strike.
  if (/ \p{Ll}$/u.test(gone) && right.startsWith(gone.slice(-1).toUpperCase()))
    return "strikeCutsWord";
  if ((opens || /[.!?]$/.test(left)) && /^\p{Lu}/u.test(gone) && /^\p{Ll}/u.test(right))
    return "lowerCaseStart";
  if (/\d$/.test(left) && /^\d/.test(right) && /\p{L}/u.test(gone)) return "numbersAdjoin";
  if (/^\d/.test(gone) && numberSign.test(left.slice(-20)) && /^\p{L}/u.test(right))
    return "numberStruck";
  const endsOpen = !opens && /[\p{L}\d,)]$/u.test(left);
  return endsOpen && /\.\)?$/.test(gone) && /^(?:\p{Lu}\p{Ll}|$)/u.test(right)
    ? "fullStopStruck"
    : undefined;
}

/** Points out the strikes that leave damage which the proposed text alone would not show. */
export function reportStrikes(blocks: readonly Block[], line: number, warn: Warn): void {
  for (const block of blocks) {
    const label = labelOf(block)?.text ?? "";
    for (const runs of runLists(block)) {
      const stretches = stretchesOf(runs);
      stretches.forEach(({ kind, text }, place) => {
        const [previous, next] = [stretches[place - 1], stretches[place + 1]] as (
          Stretch | undefined
        )[];
        if (kind !== "delete" || text.trim() === "" || !(previous ?? next)) return;
        const [before, after] = [previous?.text ?? "", next?.text ?? ""];
        const replacements = [stretches[place - 2], previous, next, stretches[place + 2]];
        const isReplaced = replacements.some(
          (other, at) =>
            other?.kind === "insert" &&
            (at === 1 || at === 2 || (at === 0 ? before : after).trim() === ""),
        );
        const opens = place <= 1 && ["", label].includes(before.trim());
        const damage = isReplaced ? undefined : damageOf(before, text, after, opens);
        const struck = text.length > 40 ? `${text.slice(0, 15)}…${text.slice(-20)}` : text;
        const shown = `${before}⟦${struck}⟧${after}`;
        if (damage)
          warn(line, damage, {
            text: excerpt(shown, before.length, before.length + struck.length + 2),
          });
      });
    }
  }
}
