// Each text signs its footnotes afresh, while a Markdown file needs a label for each.

const suffix = /@\d+$/;

/** The labels given so far in one file: `1`, then `1@2` for the next text that has that sign. */
export class NoteLabels {
  private readonly counts = new Map<string, number>();

  /** Gives the label of each sign of one more text. */
  forText(): (sign: string) => string {
    const labels = new Map<string, string>();
    return (sign) => {
      if (!labels.has(sign)) {
        // Markdown viewers match labels whatever their case.
        const key = sign.toLowerCase();
        const count = (this.counts.get(key) ?? 0) + 1;
        this.counts.set(key, count);
        labels.set(sign, count > 1 || suffix.test(sign) ? `${sign}@${count}` : sign);
      }
      return labels.get(sign)!;
    };
  }
}

export function signOfLabel(label: string): string {
  return label.replace(suffix, "");
}
