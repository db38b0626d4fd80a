import type { Inline } from "../text/tree";

/** Equal for two runs that are styled and linked alike. Empty for plain text. */
export function lookOf({ styles, link }: Inline): string {
  const styled = styles?.length ? styles.toSorted().join() : "";
  return link ? `${styled}\0${link.url}\0${link.title ?? ""}` : styled;
}

/** Equal for two runs that hold the same thing, however they look. */
export function runContentKey(run: Inline): string {
  switch (run.type) {
    case "text":
      return run.text;
    case "code":
      return `\0code ${run.text}\0`;
    case "math":
      return `\0math ${run.latex}\0`;
    case "image":
      return `\0image ${run.url}\0${run.alt}\0${run.title ?? ""}\0`;
    case "footnoteCall":
      return `\0call ${run.name}\0`;
    case "lineBreak":
    case "paragraphBreak":
    case "omission":
      return `\0${run.type}\0`;
  }
}

/** Makes one run of neighbouring texts that look alike and carry the same change. */
export function joinRuns<Run extends Inline>(runs: readonly Run[]): Run[] {
  const joined: Run[] = [];
  for (const run of runs) {
    const last = joined.at(-1);
    if (
      run.type === "text" &&
      last?.type === "text" &&
      last.change?.kind === run.change?.kind &&
      last.change?.move === run.change?.move &&
      lookOf(last) === lookOf(run)
    ) {
      joined[joined.length - 1] = { ...last, text: last.text + run.text };
    } else joined.push(run);
  }
  return joined;
}
