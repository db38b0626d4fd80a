import { z } from "zod";
import type { RulebookVersion } from "../../formats/rulebook-folder";
import { joinPieces, type RulebookPiece } from "../../import/rulebook/split";
import type { SplitRulebook } from "../../import/rulebook-file";
import { checkAll, Refusal } from "../../messages/refusal";
import { checkSize } from "../../text/markdown/limits";
import { writeMarkdown } from "../../text/markdown/write";
import { checkRuleId } from "../../text/rule-id";
import { checkInput, dateInput, languageInput, textInput } from "../input";

export const pieceActions = ["rule", "join", "drop"] as const;

const choice = z.object({
  action: z.enum(pieceActions),
  id: textInput(200),
  title: textInput(1000),
});

const choicesInput = z.object({
  date: dateInput.optional(),
  language: languageInput.optional(),
  /** One for each piece. Without them, each piece that has an id is a Rule. */
  pieces: z.array(choice).optional(),
});

export function proposedChoice({ id, title }: RulebookPiece): z.output<typeof choice> {
  return { action: id ? "rule" : "drop", id, title };
}

function checkedId(typed: string, field: string): string {
  if (typed.trim() === "")
    throw new Refusal("invalid", "word.rulebook.idMissing", undefined, field);
  try {
    return checkRuleId(typed);
  } catch (error) {
    throw error instanceof Refusal
      ? new Refusal(error.kind, error.key, error.values, field)
      : error;
  }
}

/** The versions that a split file gives, once staff have said what becomes of each piece. */
export function chooseRules(file: SplitRulebook, input: unknown): RulebookVersion[] {
  const given = checkInput(choicesInput, input);
  const { date = null, language = file.language, pieces = file.pieces.map(proposedChoice) } = given;
  if (pieces.length !== file.pieces.length) throw new Refusal("conflict", "word.rulebook.changed");
  const rules = new Map<string, { title: string; pieces: RulebookPiece[] }>();
  let open: RulebookPiece[] | undefined;
  function choose({ action, id, title }: z.output<typeof choice>, index: number): void {
    if (action === "drop") return;
    if (action === "rule") {
      // Opened first, so that a piece joined to a Rule with a faulty id is not a fault too.
      open = [];
      const field = `pieces.${index}.id`;
      const rule = checkedId(id, field);
      if (rules.has(rule)) throw new Refusal("invalid", "word.rulebook.twice", { rule }, field);
      rules.set(rule, { title: title.trim(), pieces: open });
    }
    if (!open) {
      throw new Refusal(
        "invalid",
        "word.rulebook.nothingBefore",
        undefined,
        `pieces.${index}.action`,
      );
    }
    open.push(file.pieces[index]);
  }
  checkAll(pieces.map((piece, index) => () => choose(piece, index)));
  if (rules.size === 0) throw new Refusal("invalid", "word.rulebook.noRules");
  return [...rules].map(([rule, { title, pieces: own }]) => {
    const markdown = writeMarkdown({ blocks: joinPieces(own, file.signs) });
    checkSize(markdown);
    return { rule, appliesFrom: date, suppressed: false, texts: [{ language, title, markdown }] };
  });
}
