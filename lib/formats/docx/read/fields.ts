import type { Link } from "../../../text/tree";

export interface Field {
  instruction: string;
  /** Whether the instruction has ended, and the text that Word last worked out has begun. */
  showsResult: boolean;
  link?: Link;
  /** A field in another's instruction is never shown. */
  readonly isHidden: boolean;
}

const longestInstruction = 4000;

export function instructionWords({ instruction }: Field): string[] {
  const words = instruction.slice(0, longestInstruction).match(/"[^"]*"|\S+/g) ?? [];
  return words.map((word) => word.replace(/^"|"$/g, ""));
}

export function kindOf(field: Field | undefined): string {
  return /^\s*(\w+)/.exec(field?.instruction.slice(0, 100) ?? "")?.[1].toUpperCase() ?? "";
}

/** The word after a switch such as `\f`. */
export function optionOf(field: Field, option: string): string | undefined {
  const words = instructionWords(field);
  return words.includes(option) ? words[words.indexOf(option) + 1] : undefined;
}

/** A link to a place in the same file, as in a table of contents, is only its text. */
export function linkTo(address?: string, anchor?: string, title?: string): Link | undefined {
  const url = anchor ? `${address}#${anchor}` : address;
  if (!address || !url || url.length > longestInstruction) return undefined;
  return { url, ...(title && { title: title.slice(0, longestInstruction) }) };
}

/** The fields that are open. One may run over many paragraphs, and hold others. */
export class OpenFields {
  private readonly open: Field[] = [];

  get current(): Field | undefined {
    return this.open.at(-1);
  }

  get hidesText(): boolean {
    const { current } = this;
    return current !== undefined && current.isHidden && current.showsResult;
  }

  begin(instruction = ""): void {
    const outer = this.current;
    const isHidden = outer !== undefined && (outer.isHidden || !outer.showsResult);
    this.open.push({ instruction, showsResult: false, isHidden, link: outer?.link });
  }

  instruct(text: string): void {
    const field = this.current;
    if (field && field.instruction.length < longestInstruction) field.instruction += text;
  }

  separate(): void {
    const field = this.current;
    if (!field || field.showsResult) return;
    field.showsResult = true;
    if (kindOf(field) !== "HYPERLINK") return;
    const address = instructionWords(field).at(1);
    if (address?.startsWith("\\")) return;
    field.link = linkTo(address, optionOf(field, "\\l"), optionOf(field, "\\o"));
  }

  end(): Field | undefined {
    return this.open.pop();
  }

  /** An instruction or a link that a damaged file leaves open must not take in later paragraphs. */
  endParagraph(): void {
    while (this.current && !this.current.showsResult) this.open.pop();
    if (this.current) this.current.link = undefined;
  }
}
