import type { Inline } from "../text/tree";

/** Equal for two runs that are styled and linked alike. Empty for plain text. */
export function lookOf({ styles, link }: Inline): string {
  const styled = styles?.length ? styles.toSorted().join() : "";
  return link ? `${styled}\0${link.url}\0${link.title ?? ""}` : styled;
}

/** Equal for two runs that hold the same thing, however they look. */
export function contentOf(run: Inline): string {
  switch (run.type) {
    case "text":
      return run.text;
    case "code":
      return `\x01code ${run.text}\x01`;
    case "math":
      return `\x01math ${run.latex}\x01`;
    case "image":
      return `\x01image ${run.url}\0${run.alt}\0${run.title ?? ""}\x01`;
    case "footnoteCall":
      return `\x01call ${run.name}\x01`;
    case "lineBreak":
    case "paragraphBreak":
    case "omission":
      return `\x01${run.type}\x01`;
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
