import type { AknEdition, AknRule } from "@/lib/formats/akn/write";
import { provisionsOf } from "@/lib/text/provisions";
import type { Tree } from "@/lib/text/tree";

export const edition: AknEdition = {
  title: "Rules of Procedure",
  language: "en",
  on: "2006-01-01",
  board: "Board",
  bureau: "Bureau",
};

export function ruleOf(tree: Tree, particulars: Partial<AknRule> = {}): AknRule {
  const provisionIds = Object.fromEntries(
    provisionsOf(tree).map(({ address }, at) => [address, `id${at}`]),
  );
  return {
    rule: "9.27",
    title: "",
    language: "en",
    appliesFrom: "2005-01-01",
    tree,
    provisionIds,
    ...particulars,
  };
}
