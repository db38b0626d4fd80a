// The objects of a PDF file as Typst writes one: a plain table of offsets, and no object streams.

export interface PdfObject {
  /** Its dictionary or array. No string in it looks like a name or a reference. */
  head: string;
  /** The rest, as it was: any stream, and `endobj`. */
  readonly tail: Uint8Array;
}

export interface PdfObjects {
  /** By number, with no gap. */
  readonly objects: Map<number, PdfObject>;
  readonly trailer: PdfObject;
}

/** Raises every reference. Within a string, which may hold users' text, `/` and `R` become escapes. */
function renumbered(head: string, by: number): string {
  let depth = 0;
  return head.replace(/\\.|[()/]|(?<!\d)(\d+) 0 R/gs, (found, number?: string) => {
    if (found === "(") depth++;
    else if (found === ")") depth--;
    else if (depth > 0) return found.replace("/", "\\057").replace("R", "\\122");
    return number ? `${Number(number) + by} 0 R` : found;
  });
}

/** They are numbered from just after `last`, so that they can follow those of another file. */
export function readObjects(file: Uint8Array, last: number): PdfObjects {
  const bytes = Buffer.from(file.buffer, file.byteOffset, file.length);
  const tableAt = Number(/startxref\n(\d+)/.exec(bytes.subarray(-50).toString("latin1"))?.[1]);
  const [table, trailer] = bytes.toString("latin1", tableAt).split(/trailer\n|\nstartxref/);
  const starts = [...table.matchAll(/^(\d{10}) 00000 n/gm)].map(([, at]) => Number(at));
  const objects = starts
    .sort((one, other) => one - other)
    .map((start, index): [number, PdfObject] => {
      const whole = bytes.subarray(start, starts[index + 1] ?? tableAt);
      const [from, streamAt] = [whole.indexOf("\n") + 1, whole.indexOf("\nstream\n")];
      const to = streamAt < 0 ? whole.lastIndexOf("\nendobj") : streamAt;
      const head = renumbered(whole.toString("latin1", from, to), last);
      const number = parseInt(whole.toString("latin1", 0, from));
      return [last + number, { head, tail: whole.subarray(to) }];
    });
  return {
    objects: new Map(objects),
    trailer: { head: renumbered(trailer, last), tail: new Uint8Array() },
  };
}

/** A count, or the number of the object that an entry refers to. */
export function entryOf({ head }: PdfObject, name: string): number | undefined {
  const found = new RegExp(`/${name} (\\d+)`).exec(head);
  return found ? Number(found[1]) : undefined;
}

/** For an entry that holds a count or a reference, or is not there yet. */
export function setEntry(object: PdfObject, name: string, value: string | number): void {
  const others = object.head.replace(new RegExp(`/${name} \\d+(?: 0 R)?`), "");
  object.head = others.replace("<<", `<< /${name} ${value}`);
}

export function writeObjects({ objects, trailer }: PdfObjects): Uint8Array {
  const pieces: Uint8Array[] = [];
  let size = 0;
  const add = (piece: Uint8Array | string): void => {
    pieces.push(typeof piece === "string" ? Buffer.from(piece, "latin1") : piece);
    size += piece.length;
  };
  add("%PDF-1.7\n%\x80\x80\x80\x80\n");
  let table = `xref\n0 ${objects.size + 1}\n0000000000 65535 f\r\n`;
  for (const [number, { head, tail }] of [...objects].sort(([one], [other]) => one - other)) {
    table += `${String(size).padStart(10, "0")} 00000 n\r\n`;
    add(`${number} 0 obj\n${head}`);
    add(tail);
  }
  setEntry(trailer, "Size", objects.size + 1);
  add(`${table}trailer\n${trailer.head}\nstartxref\n${size}\n%%EOF`);
  return Buffer.concat(pieces);
}
