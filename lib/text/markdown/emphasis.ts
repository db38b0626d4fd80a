import { pair, type Token } from "./tokens";

/** A run of `*`, `_` or `~`. Its token's text is what has not been paired yet. */
export interface Delimiter {
  readonly token: Token;
  readonly sign: string;
  readonly canOpen: boolean;
  readonly canClose: boolean;
}

export type CharacterKind = "space" | "punctuation" | "other";

/** The edge of a paragraph counts as a space. */
export function kindOf(character: string | undefined): CharacterKind {
  if (!character || /\s/.test(character)) return "space";
  return /[\p{P}\p{S}]/u.test(character) ? "punctuation" : "other";
}

/** Whether a delimiter leans on the character inside its span, given the one outside. */
export function flanks(inside: string | undefined, outside: string | undefined): boolean {
  const kind = kindOf(inside);
  return kind === "other" || (kind === "punctuation" && kindOf(outside) !== "other");
}

export function delimiterOf(token: Token, before?: string, after?: string): Delimiter {
  const sign = token.text[0];
  // remark lets emphasis lean on a tilde, whatever lies outside.
  const leans = (inside?: string, outside?: string): boolean =>
    flanks(inside, outside) || (sign !== "~" && inside === "~");
  const [left, right] = [leans(after, before), leans(before, after)];
  if (sign !== "_") return { token, sign, canOpen: left, canClose: right };
  const canOpen = left && (!right || kindOf(before) !== "other");
  return { token, sign, canOpen, canClose: right && (!left || kindOf(after) !== "other") };
}

function fits(opener: Delimiter, closer: Delimiter): boolean {
  if (opener.sign !== closer.sign) return false;
  const [opening, closing] = [opener.token.text.length, closer.token.text.length];
  // CommonMark's rule of three, which keeps `*a**b**c*` in one piece.
  return !((opener.canClose || closer.canOpen) && closing % 3 && (opening + closing) % 3 === 0);
}

function join(opener: Token, closer: Token): void {
  const used = Math.min(opener.text.length, closer.text.length, 2);
  const emphasis = used === 2 ? "strong" : "emphasis";
  pair(opener, closer, { style: opener.text[0] === "~" ? "strike" : emphasis });
  opener.text = opener.text.slice(used);
  closer.text = closer.text.slice(used);
}

export function pairEmphasis(delimiters: readonly Delimiter[]): void {
  const openers: Delimiter[] = [];
  // For each kind of closer, how many openers are known not to fit: this keeps the search linear.
  const floors = new Map<string, number>();
  for (const closer of delimiters) {
    while (closer.canClose && closer.token.text) {
      const kind = `${closer.sign}${closer.canOpen}${closer.token.text.length % 3}`;
      const floor = floors.get(kind) ?? 0;
      let at = openers.length - 1;
      while (at >= floor && !fits(openers[at], closer)) at--;
      if (at < floor) {
        floors.set(kind, openers.length);
        break;
      }
      join(openers[at].token, closer.token);
      openers.length = openers[at].token.text ? at + 1 : at;
      for (const [each, height] of floors) floors.set(each, Math.min(height, at));
    }
    if (closer.canOpen && closer.token.text) openers.push(closer);
  }
}
