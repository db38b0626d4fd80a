import { translatorFor } from "../../messages/translate";
import { addressInWords } from "../../text/address-words";
import type { Language } from "../../text/language";
import { provisionsOf } from "../../text/provisions";
import { withoutLead } from "../../text/runs";
import type { Tree } from "../../text/tree";
import { firstRuns, withBlocks } from "./pieces";
import type { ReasonsBlock } from "./reasons";

const inBrackets = /^[^\s(（]+ ?[(（](.+)[)）] ?[:：]$/;

/** "Reasons (§ 3.2, table 1):" names a provision of one of these texts, and says nothing more. */
export function withNamedProvision(
  blocks: readonly ReasonsBlock[],
  texts: readonly Tree[],
  language: Language,
): (ReasonsBlock & { readonly provision?: string })[] {
  if (!blocks.some(({ lead }) => inBrackets.test(lead))) return [...blocks];
  const translate = translatorFor(language);
  const unspaced = (words = ""): string => words.replace(/\s/g, "");
  const addresses = new Map(
    texts
      .flatMap(provisionsOf)
      .map(({ address }) => [unspaced(addressInWords(address, translate)), address]),
  );
  return blocks.map((block) => {
    const provision = addresses.get(unspaced(inBrackets.exec(block.lead)?.[1]));
    const [first, ...rest] = block.pieces;
    if (!provision || !first.text.startsWith(block.lead)) return block;
    const runs = withoutLead(firstRuns(first), block.lead);
    const opening = withBlocks(first, [{ type: "paragraph", runs }, ...first.blocks.slice(1)]);
    return { ...block, provision, pieces: opening.text === "" ? rest : [opening, ...rest] };
  });
}
