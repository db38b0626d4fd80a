import {
  type AknEdition,
  type AknRule,
  writeAkomaNtoso,
  writeAkomaNtosoRulebook,
} from "../../formats/akn/write";
import type { Language } from "../../text/language";
import type { RuleText } from "../rules/read";
import { chooseText } from "../texts/choose-language";
import { treeOf } from "../texts/parsed";
import { caveatsOn } from "./rules";
import { voiceOf } from "./voice";

function aknRule(text: RuleText): AknRule {
  const { rule, title, language, markdown, provisionIds } = text;
  const { appliesFrom, suppressed } = text.version;
  const tree = treeOf(suppressed ? "" : markdown);
  const caveats = caveatsOn(text, voiceOf(language));
  return { rule, title, language, appliesFrom, suppressed, caveats, tree, provisionIds };
}

function editionOf({ language, on }: RuleText): AknEdition {
  const { translate } = voiceOf(language);
  const [board, bureau] = [translate("exports.board"), translate("exports.bureau")];
  return { title: translate("exports.rulebook"), language, on, board, bureau };
}

export function ruleAsAkn(text: RuleText): string {
  return writeAkomaNtoso(aknRule(text), editionOf(text));
}

export function rulebookAsAkn(texts: readonly RuleText[], wanted?: Language): string {
  return writeAkomaNtosoRulebook(texts.map(aknRule), editionOf(chooseText(texts, wanted)));
}
