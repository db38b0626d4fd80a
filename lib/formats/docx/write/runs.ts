import type { Change, FootnoteCall, Inline, Link } from "../../../text/tree";
import { footnoteXml } from "./blocks";
import { equationXml } from "./equations";
import { drawingXml } from "./images";
import { type PlacedCall, signOn } from "./notes";
import { relationshipsOf, type Setting, tracked } from "./setting";
import { type Look, runProperties, textXml, wordsXml } from "./text";
import { element } from "./xml";

const safeLink = /^(?:https?:\/\/|mailto:)[^\s\p{Cc}]+$/iu;
const provisionNumber = /^\d+[A-Z]?(?:\.\d+[A-Z]*)*$/;

function lookOf(run: Inline): Look {
  const { styles, link } = run;
  if (run.type === "code") return { styles, named: "Verbatim Char" };
  if (link && safeLink.test(link.url)) return { styles, named: "Hyperlink" };
  const cites = run.type === "text" && styles?.includes("strong") && provisionNumber.test(run.text);
  return { styles, named: cites ? "Art_ref" : undefined };
}

function contentXml(
  run: Exclude<Inline, FootnoteCall>,
  setting: Setting,
  deleted: boolean,
): string {
  const { words } = setting.file.publication;
  const text = (said: string): string => textXml(said, lookOf(run), setting, deleted);
  switch (run.type) {
    case "text":
    case "code":
      return text(run.text);
    case "math":
      return equationXml(run.latex, false);
    case "image": {
      const drawing = drawingXml(run, setting);
      if (drawing) return `<w:r>${runProperties(lookOf(run), setting)}${drawing}</w:r>`;
      return text(words.missingImage.replace("{name}", () => run.alt || run.url.slice(0, 80)));
    }
    case "omission":
      return text(words.omission);
    case "lineBreak":
    case "paragraphBreak":
      return text("\n");
  }
}

function callXml(call: FootnoteCall, setting: Setting): string {
  const given = call.change ?? setting.whole;
  const change = given && { kind: given.kind };
  const placed: PlacedCall[] =
    setting.notes?.place(call, change) ??
    (change || call.formerName === undefined
      ? [{ sign: signOn(change?.kind === "delete" ? "former" : "proposed", call), change }]
      : [
          { sign: call.formerName, change: { kind: "delete" } },
          { sign: call.name, change: { kind: "insert" } },
        ]);
  const properties = runProperties({ styles: call.styles, named: "footnote reference" }, setting);
  const runs = placed.map((each) => {
    const reference = each.blocks
      ? element("w:footnoteReference", {
          "w:customMarkFollows": 1,
          "w:id": setting.file.footnotes.push(footnoteXml(each.blocks, setting)),
        })
      : "";
    const sign = wordsXml(each.sign, each.change?.kind === "delete");
    return tracked(each.change, setting, `<w:r>${properties}${reference}${sign}</w:r>`);
  });
  return runs.join("");
}

function runXml(run: Inline, setting: Setting): string {
  const { whole } = setting;
  // Where a move arrives, it shows what was deleted on the way. Those words are in neither text.
  const inNeither = Boolean(run.change && whole && run.change.kind !== whole.kind);
  const isPlain = run.type !== "footnoteCall" && run.type !== "math";
  if (inNeither && (whole?.move === undefined || !isPlain)) return "";
  if (run.type === "footnoteCall") return callXml(run, setting);

  const given = run.change ?? whole;
  const change: Change | undefined =
    given && (run.change || !isPlain ? { kind: given.kind } : given);
  const content = contentXml(run, setting, change?.kind === "delete" && change.move === undefined);
  const xml = content && tracked(change, setting, content);
  return inNeither ? tracked(whole, setting, xml) : xml;
}

function linked(link: Link | undefined, xml: string, setting: Setting): string {
  if (!link || !xml || !safeLink.test(link.url)) return xml;
  const id = relationshipsOf(setting).add({ type: "hyperlink", target: link.url, external: true });
  return element("w:hyperlink", { "r:id": id, "w:tooltip": link.title }, xml);
}

export function runsXml(runs: readonly Inline[], setting: Setting): string {
  return runs.map((run) => linked(run.link, runXml(run, setting), setting)).join("");
}
