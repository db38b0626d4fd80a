import type { Change, FootnoteCall, Inline, Link, MathRun } from "../../../text/tree";
import { isSafeLink } from "../../addresses";
import { isTag } from "../../change-tags";
import { footnoteXml } from "./blocks";
import { trackedEquation } from "./formulas";
import { drawingXml } from "./images";
import { type PlacedCall, signOn } from "./notes";
import { relationshipsOf, tracked, type WordSetting } from "./setting";
import { type RunLook, runProperties, textXml, wordsXml } from "./text";
import { element } from "./xml";

const provisionNumber = /^\d+[A-Z]?(?:\.\d+[A-Z]*)*$/;

function lookOf(run: Inline): RunLook {
  const { styles, link } = run;
  const underlined = styles?.includes("underline") ? "_underlined" : "";
  const lines = `${underlined}${styles?.includes("strike") ? "_struck" : ""}` as const;
  if (lines) {
    const others = styles?.filter((style) => style !== "underline" && style !== "strike");
    return { styles: others, named: `${run.type === "code" ? "Code" : "Text"}${lines}` };
  }
  if (run.type === "code") return { styles, named: "Verbatim Char" };
  if (link && isSafeLink(link.url)) return { styles, named: "Hyperlink" };
  const cites = run.type === "text" && styles?.includes("strong") && provisionNumber.test(run.text);
  return { styles, named: cites ? "Art_ref" : undefined };
}

function contentXml(
  run: Exclude<Inline, FootnoteCall | MathRun>,
  setting: WordSetting,
  deleted: boolean,
): string {
  const { words } = setting.file.publication;
  const text = (said: string): string => textXml(said, lookOf(run), setting, deleted);
  switch (run.type) {
    case "text":
      if (!isTag(run)) return text(run.text);
      return `<w:r>${runProperties({ named: "Change_tag" }, setting)}${wordsXml(run.text, deleted)}</w:r>`;
    case "code":
      return text(run.text);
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

function placedCallXml(
  { sign, change, blocks, bookmark }: PlacedCall,
  properties: string,
  setting: WordSetting,
): string {
  const deleted = change?.kind === "delete";
  const run = (content: string): string => `<w:r>${properties}${content}</w:r>`;
  if (!bookmark) return tracked(change, setting, run(wordsXml(sign, deleted)));
  const name = `_Ref${bookmark}`;
  if (blocks) {
    const id = setting.file.footnotes.push(footnoteXml(blocks, setting));
    const reference = element("w:footnoteReference", { "w:customMarkFollows": 1, "w:id": id });
    const start = element("w:bookmarkStart", { "w:id": bookmark, "w:name": name });
    const end = element("w:bookmarkEnd", { "w:id": bookmark });
    return start + tracked(change, setting, run(reference + wordsXml(sign, deleted))) + end;
  }
  const field = (type: string): string => element("w:fldChar", { "w:fldCharType": type });
  const instruction = element(
    deleted ? "w:delInstrText" : "w:instrText",
    {},
    `NOTEREF ${name} \\h`,
  );
  const pieces = [
    field("begin"),
    instruction,
    field("separate"),
    wordsXml(sign, deleted),
    field("end"),
  ];
  return tracked(change, setting, pieces.map(run).join(""));
}

function callXml(call: FootnoteCall, setting: WordSetting): string {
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
  const calls = placed.map((each) => {
    const named = each.bookmark ? "footnote reference" : "Note_call";
    return placedCallXml(each, runProperties({ styles: call.styles, named }, setting), setting);
  });
  return calls.join("");
}

function runXml(run: Inline, setting: WordSetting): string {
  const { whole } = setting;
  // Where a move arrives, the words deleted on the way are in neither text. Its other end shows them.
  if (run.change && whole && run.change.kind !== whole.kind) return "";
  if (run.type === "footnoteCall") return callXml(run, setting);
  if (run.type === "math") return trackedEquation(run.latex, false, run.change ?? whole, setting);

  const change: Change | undefined = run.change ? { kind: run.change.kind } : whole;
  const content = contentXml(run, setting, change?.kind === "delete" && change.move === undefined);
  return content && tracked(change, setting, content);
}

function linked(link: Link | undefined, xml: string, setting: WordSetting): string {
  if (!link || !xml || !isSafeLink(link.url)) return xml;
  const id = relationshipsOf(setting).add({ type: "hyperlink", target: link.url, external: true });
  return element("w:hyperlink", { "r:id": id, "w:tooltip": link.title }, xml);
}

export function runsXml(runs: readonly Inline[], setting: WordSetting): string {
  return runs.map((run) => linked(run.link, runXml(run, setting), setting)).join("");
}
