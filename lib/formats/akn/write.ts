import type { ProvisionIds } from "../../redline/identity";
import type { Language } from "../../text/language";
import type { Tree } from "../../text/tree";
import { element, escapeXml, xmlDocument } from "../xml";
import { lines, provisionsXml, slugOf, uniqueIds } from "./body";

export interface AknRule {
  readonly rule: string;
  readonly title: string;
  readonly language: Language;
  /** Null when it has been in force since an unknown date. */
  readonly appliesFrom: string | null;
  readonly suppressed?: boolean;
  /** What a reader must know before trusting the text. They go among the editorial notes. */
  readonly caveats?: readonly string[];
  readonly tree: Tree;
  readonly provisionIds: ProvisionIds;
}

/** What a file says of itself. Its words are already translated. */
export interface AknEdition {
  readonly title: string;
  readonly language: Language;
  /** The date on which the texts apply. */
  readonly on: string;
  readonly board: string;
  readonly bureau: string;
}

type Identified = AknRule & { readonly eId: string };

const languageCodes: Record<Language, string> = {
  ar: "ara",
  zh: "zho",
  en: "eng",
  fr: "fra",
  ru: "rus",
  es: "spa",
};

/** `un` stands for the United Nations, of which ITU is an agency. */
const rulebookWork = "/akn/un/act/rulesOfProcedure/itu-rrb";

const byBureau = { source: "#bureau" };

function value(name: string, text: string): string {
  return element(name, { value: text });
}

function identification(name: string, language: Language, date: string, event: string): string {
  const work = `${rulebookWork}/${name}`;
  const expression = `${work}/${languageCodes[language]}@${date}`;
  const level = (tag: string, uri: string, file: string, author: string, more = ""): string =>
    element(
      tag,
      {},
      lines([
        value("FRBRthis", file),
        value("FRBRuri", uri),
        element("FRBRdate", { date, name: event }),
        element("FRBRauthor", { href: author }),
        more,
      ]),
    );
  const inLanguage = element("FRBRlanguage", { language: languageCodes[language] });
  const levels = [
    level("FRBRWork", work, `${work}/!main`, "#board", value("FRBRcountry", "un")),
    level("FRBRExpression", expression, `${expression}/!main`, "#board", inLanguage),
    level("FRBRManifestation", `${expression}.akn`, `${expression}/!main.xml`, "#bureau"),
  ];
  return element("identification", byBureau, lines(levels));
}

/** The date from which each Rule applies, or is suppressed. */
function periods(rules: readonly Identified[]): string[] {
  const dated = rules.filter(({ appliesFrom }) => appliesFrom);
  if (dated.length === 0) return [];
  const events = dated.map(({ eId, appliesFrom, suppressed }) =>
    element("eventRef", {
      eId: `${eId}__event`,
      date: appliesFrom ?? undefined,
      source: "#board",
      type: suppressed && "repeal",
    }),
  );
  const groups = dated.map(({ eId, suppressed }) => {
    const interval = { [suppressed ? "end" : "start"]: `#${eId}__event`, refersTo: "#inForce" };
    return element("temporalGroup", { eId: `${eId}__period` }, element("timeInterval", interval));
  });
  return [
    element("lifecycle", byBureau, lines(events)),
    element("temporalData", byBureau, lines(groups)),
  ];
}

function references({ board, bureau }: AknEdition): string {
  const body = (eId: string, name: string, showAs: string): string =>
    element("TLCOrganization", { eId, href: `/akn/ontology/organization/un/${name}`, showAs });
  const inForce = { eId: "inForce", href: "/akn/ontology/concept/inForce", showAs: "inForce" };
  const all = [body("board", "itu-rrb", board), body("bureau", "itu-br", bureau)];
  return element("references", byBureau, lines([...all, element("TLCConcept", inForce)]));
}

function editorialNotes(rules: readonly Identified[]): string {
  const notes = rules.flatMap(({ eId, caveats = [] }) =>
    caveats.map((text, index) =>
      element(
        "note",
        { eId: `${eId}__caveat_${index + 1}`, placementBase: `#${eId}` },
        element("p", {}, escapeXml(text)),
      ),
    ),
  );
  return notes.length > 0 ? element("notes", byBureau, lines(notes)) : "";
}

function ruleXml(version: Identified): string {
  const { eId, rule, title, language, appliesFrom, suppressed, tree, provisionIds } = version;
  const attributes = {
    eId,
    "xml:lang": language,
    period: appliesFrom !== null && `#${eId}__period`,
    status: suppressed && "removed",
  };
  const content = [
    element("num", {}, escapeXml(rule)),
    title && element("heading", {}, escapeXml(title)),
    ...provisionsXml(tree, provisionIds, eId),
  ];
  return element("rule", attributes, lines(content));
}

function actXml(identity: string, rules: readonly AknRule[], edition: AknEdition): string {
  const unique = uniqueIds();
  const identified = rules.map((rule) => ({ ...rule, eId: unique(`rule_${slugOf(rule.rule)}`) }));
  const meta = [identity, ...periods(identified), references(edition), editorialNotes(identified)];
  const title = element("p", {}, element("docTitle", {}, escapeXml(edition.title)));
  const content = lines([
    element("meta", {}, lines(meta)),
    element("preface", {}, title),
    element("body", {}, lines(identified.map(ruleXml))),
  ]);
  const act = element("act", { name: "rulesOfProcedure", contains: "singleVersion" }, content);
  const xmlns = "http://docs.oasis-open.org/legaldocml/ns/akn/3.0";
  return `${xmlDocument("akomaNtoso", lines([act]), { xmlns })}\n`;
}

/** One Rule in Akoma Ntoso 3.0. */
export function writeAkomaNtoso(rule: AknRule, edition: AknEdition): string {
  const { language, appliesFrom } = rule;
  const [date, event] = appliesFrom ? [appliesFrom, "application"] : [edition.on, "asOn"];
  return actXml(identification(slugOf(rule.rule), language, date, event), [rule], edition);
}

/** Several Rules in one document, each with the ids that it has alone. */
export function writeAkomaNtosoRulebook(rules: readonly AknRule[], edition: AknEdition): string {
  return actXml(identification("rulebook", edition.language, edition.on, "asOn"), rules, edition);
}
