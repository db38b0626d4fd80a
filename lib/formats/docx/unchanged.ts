/** What a NOC line stands for: blocks of the old text, up to and not including `end`. */
export interface UnchangedRange {
  readonly start: number;
  readonly end: number;
  /** Its place, from 0, among the `count` NOC lines of the file. */
  readonly place: number;
  readonly count: number;
  /** Of the whole old text. */
  readonly digest: string;
}

/** The name of a bookmark on that line. Word hides those that begin with an underscore. */
export function rangeBookmark({ start, end, place, count, digest }: UnchangedRange): string {
  return ["_Noc", start, end, place, count, digest].join("_");
}

export function rangeIn(bookmarks: readonly string[]): UnchangedRange | undefined {
  const name = bookmarks.find((each) => /^_Noc(?:_\d+){4}_[\da-f]+$/.test(each));
  if (!name) return undefined;
  const fields = name.split("_").slice(2);
  const [start, end, place, count] = fields.map(Number);
  return { start, end, place, count, digest: fields[4] };
}
