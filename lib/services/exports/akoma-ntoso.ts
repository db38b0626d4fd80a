import { treeOf } from "../../drafting/parsed";
import {
  type AknEdition,
  type AknRule,
  writeAkomaNtoso,
  writeAkomaNtosoRulebook,
} from "../../formats/akn/write";
import { exportLocaleOf } from "../../formats/export-locale";
import { chooseText, type Language } from "../../text/language";
import type { RuleText } from "../rules/read";
import { ruleCaveats } from "./rules";

function aknRule(text: RuleText): AknRule {
  const { rule, title, language, markdown, provisionIds } = text;
  const { appliesFrom, suppressed } = text.version;
  const tree = treeOf(suppressed ? "" : markdown);
  const caveats = ruleCaveats(text, exportLocaleOf(language));
  return { rule, title, language, appliesFrom, suppressed, caveats, tree, provisionIds };
}

function editionOf({ language, on }: RuleText): AknEdition {
  const { translate } = exportLocaleOf(language);
  const [board, bureau] = [translate("exports.board"), translate("exports.bureau")];
  return { title: translate("exports.rulebook"), language, on, board, bureau };
}

export function ruleAsAkn(text: RuleText): string {
  return writeAkomaNtoso(aknRule(text), editionOf(text));
}

export function rulebookAsAkn(texts: readonly RuleText[], wanted?: Language): string {
  return writeAkomaNtosoRulebook(texts.map(aknRule), editionOf(chooseText(texts, wanted)));
}
