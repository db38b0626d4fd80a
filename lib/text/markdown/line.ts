const tabStop = 4;

/** One line of Markdown, from which the signs of its containers are taken one by one. */
export class Line {
  private column = 0;

  constructor(public rest: string) {}

  /** The width of the spaces and tabs that come next. */
  get indent(): number {
    let column = this.column;
    for (let at = 0; ; at++) {
      if (this.rest[at] === " ") column++;
      else if (this.rest[at] === "\t") column += tabStop - (column % tabStop);
      else return column - this.column;
    }
  }

  /** What follows the indent. */
  get content(): string {
    let at = 0;
    while (this.rest[at] === " " || this.rest[at] === "\t") at++;
    return at === 0 ? this.rest : this.rest.slice(at);
  }

  /** Takes at most this much of the indent. What is left of a tab becomes spaces. */
  skipIndent(width: number): void {
    const end = this.column + width;
    let at = 0;
    while (this.column < end && (this.rest[at] === " " || this.rest[at] === "\t")) {
      this.column += this.rest[at++] === " " ? 1 : tabStop - (this.column % tabStop);
    }
    this.rest = " ".repeat(Math.max(this.column - end, 0)) + this.rest.slice(at);
    this.column = Math.min(this.column, end);
  }

  /** Takes the indent and the sign after it. */
  skipSign(sign: string): void {
    this.skipIndent(this.indent);
    this.rest = this.rest.slice(sign.length);
    this.column += sign.length;
  }
}
