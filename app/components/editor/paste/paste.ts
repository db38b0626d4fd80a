import { Fragment, type Node, Slice } from "prosemirror-model";
import { type Command, Plugin, TextSelection } from "prosemirror-state";
import { handlePaste as pasteIntoCells } from "prosemirror-tables";
import type { EditorView } from "prosemirror-view";
import type { Note } from "@/lib/messages/translator";
import type { Block } from "@/lib/text/tree";
import { nextSign, signsIn } from "../commands/footnotes";
import { insertInline } from "../commands/insert";
import { containersOf } from "../model/containers";
import { schema } from "../model/schema";
import { toNode } from "../model/to-document";
import { isEmptyLine } from "../model/to-tree";
import type { Host } from "../view/host";
import { readImage } from "../view/images";
import { type Pasted, readClipboard } from "./read-clipboard";

const { nodes } = schema;

/** A pasted footnote keeps its sign, unless the text has that one already. */
function freeSigns(pasted: Iterable<string>, taken: ReadonlySet<string>): Map<string, string> {
  const signs = new Map([...pasted].map((sign) => [sign, sign]));
  for (const sign of signs.keys()) {
    if (taken.has(sign)) signs.set(sign, nextSign(new Set([...taken, ...signs.values()])));
  }
  return signs;
}

function resigned(node: Node, signs: ReadonlyMap<string, string>): Node {
  if (node.type === nodes.footnoteCall) {
    return node.type.create({ name: signs.get(node.attrs.name) ?? node.attrs.name });
  }
  if (node.isLeaf) return node;
  return node.copy(Fragment.from(node.children.map((child) => resigned(child, signs))));
}

function inNote(name: string, blocks: readonly Block[]): Node[] {
  const empty: Block = { type: "paragraph", runs: [] };
  return (blocks.length > 0 ? blocks : [empty]).map((block, index) => {
    const note = { type: "footnote", name, opens: index === 0 } as const;
    return toNode({ ...block, within: [note, ...(block.within ?? [])] });
  });
}

/** A plain paragraph at either end runs on with the text around it. */
function sliceOf(blocks: readonly Node[]): Slice {
  const runsOn = (node: Node | undefined): number =>
    Number(
      node?.isTextblock &&
        (blocks.length === 1 || (node.type === nodes.paragraph && containersOf(node).length === 0)),
    );
  return new Slice(Fragment.from([...blocks]), runsOn(blocks[0]), runsOn(blocks.at(-1)));
}

function insertPasted(pasted: Pasted, host: Host): Command {
  return (state, dispatch) => {
    const signs = freeSigns(pasted.notes.keys(), signsIn(state.tr.deleteSelection().doc));
    const blocks = pasted.blocks.map((block) => resigned(toNode(block), signs));
    const transaction = state.tr.deleteSelection();
    const { $from } = transaction.selection;
    if (isEmptyLine($from.parent) && containersOf($from.parent).length === 0) {
      transaction.replaceWith($from.before(), $from.after(), blocks);
      const end = transaction.doc.resolve($from.before() + Fragment.from(blocks).size);
      transaction.setSelection(TextSelection.near(end, -1));
    } else transaction.replaceSelection(sliceOf(blocks));
    for (const [sign, note] of pasted.notes) {
      transaction.insert(transaction.doc.content.size, inNote(signs.get(sign) ?? sign, note));
    }
    dispatch?.(transaction.scrollIntoView());
    const notes = [...signs].flatMap(([before, after]): Note[] =>
      before === after ? [] : [{ key: "editor.pastedSign", values: { before, after } }],
    );
    const count = pasted.missingImages;
    if (count > 0) notes.unshift({ key: "editor.pastedImages", values: { count } });
    if (pasted.hadChanges) notes.unshift({ key: "editor.pastedChanges" });
    host.tell(notes);
    return true;
  };
}

async function insertImage(file: File, host: Host): Promise<void> {
  const url = await readImage(file);
  if (typeof url === "string") host.run(insertInline(nodes.image.create({ url })));
  else host.tell([url]);
}

/** False for plain text and for the editor's own HTML, which ProseMirror reads as it is. */
function receive(view: EditorView, data: DataTransfer | null, host: Host): boolean {
  const html = data?.getData("text/html") ?? "";
  if (!data || view.state.selection.$from.parent.type.spec.code) return false;
  if (/<\w+ [^<]*data-pm-slice=/.test(html)) return false;
  const pasted = readClipboard(html);
  // Word adds a picture of whatever was copied, which counts only when that was a picture.
  if (data.files.length > 0 && !data.getData("text/plain").trim()) {
    void insertImage(data.files[0], host);
    return true;
  }
  if (pasted.blocks.length === 0) return pasted.hadChanges;
  const [first, ...others] = pasted.blocks;
  const isTable = first.type === "table" && others.length === 0 && pasted.notes.size === 0;
  const event = new ClipboardEvent("paste");
  if (isTable && pasteIntoCells(view, event, sliceOf([toNode(first)]))) return true;
  host.run(insertPasted(pasted, host));
  return true;
}

export function pasting(host: Host): Plugin {
  return new Plugin({
    props: {
      handleDOMEvents: {
        paste(view, event) {
          if (receive(view, event.clipboardData, host)) event.preventDefault();
        },
        drop(view, event) {
          const place = view.posAtCoords({ left: event.clientX, top: event.clientY });
          if (view.dragging || !place) return;
          const { doc, tr } = view.state;
          view.dispatch(tr.setSelection(TextSelection.near(doc.resolve(place.pos))));
          if (receive(view, event.dataTransfer, host)) event.preventDefault();
        },
      },
    },
  });
}
