import type { Change, Inline, Link, Style } from "../tree";
import type { Dress } from "./normalize-runs";

/** What a pair of signs does to the runs between them. */
export type Span =
  { readonly style: Style } | { readonly link: Link } | { readonly change: Change };

/** A piece of a paragraph. A sign is text until it finds its partner. */
export interface Token {
  text: string;
  run?: Inline;
  /** Spans that end before this token's text. */
  closes?: Span[];
  /** Spans that start after it. */
  opens?: Span[];
}

export function pair(opener: Token, closer: Token, span: Span): void {
  (opener.opens ??= []).push(span);
  (closer.closes ??= []).push(span);
}

/** The spans that are open at one point of a paragraph. */
class OpenSpans {
  private readonly styles = new Map<Style, number>();
  private readonly links: Link[] = [];
  private readonly changes: Change[] = [];

  open(span: Span): void {
    if ("style" in span) this.styles.set(span.style, (this.styles.get(span.style) ?? 0) + 1);
    else if ("link" in span) this.links.push(span.link);
    else this.changes.push(span.change);
  }

  close(span: Span): void {
    if ("style" in span) {
      const count = (this.styles.get(span.style) ?? 0) - 1;
      if (count > 0) this.styles.set(span.style, count);
      else this.styles.delete(span.style);
    } else if ("link" in span) this.links.pop();
    else this.changes.pop();
  }

  get dress(): Dress {
    const dress: Dress = {};
    if (this.styles.size > 0) dress.styles = [...this.styles.keys()];
    if (this.links.length > 0) dress.link = this.links.at(-1);
    if (this.changes.length > 0) dress.change = this.changes.at(-1);
    return dress;
  }
}

export function runsOfTokens(tokens: readonly Token[]): Inline[] {
  const runs: Inline[] = [];
  const spans = new OpenSpans();
  let text = "";
  const flush = (): void => {
    if (text) runs.push({ type: "text", text, ...spans.dress });
    text = "";
  };
  for (const token of tokens) {
    if (token.closes || token.run) flush();
    token.closes?.forEach((span) => spans.close(span));
    if (token.run) runs.push({ ...spans.dress, ...token.run });
    text += token.text;
    if (token.opens) flush();
    token.opens?.forEach((span) => spans.open(span));
  }
  flush();
  return runs;
}
