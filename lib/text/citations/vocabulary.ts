/** The words of citations in the six languages, as patterns over folded text. */

/** Arabic joins conjunctions, prepositions and the article to the front of a noun. */
export const al = "[وف]?(?:[بك]?ال|لل|[بل])?";

export const rule = String.raw`rules?(?: of procedure)?|r[èe]gles?(?: de proc[ée]dure)?|reglas?(?: de procedimiento)?|правил[а-я]{0,3}(?: процедуры)?|
  ${al}(?:قاعدة|قواعد)(?: (?:ال)?[إا]جرائية)?`;

/** The word before a number. "item" and "section" are read as paragraphs, with less trust. */
export const keywords = {
  provision: String.raw`nos?\.?|n[°º]s?|n\.º|numbers?|num[ée]ros?|n[úu]meros?|núms?\.|provisions?|dispositions?|disposici[oó]n(?:es)?|footnotes?|renvois?|RR|
    пп?\.(?:п\.)?|пункт[а-я]{0,3}|положени[а-я]{1,3}|№№?|${al}(?:رقم(?:ين|ان)?|[أا]رقام)`,
  article: String.raw`articles?|art[ií]culos?|arts?\.|стат(?:ь[а-я]{1,3}|ей)|ст\.|${al}(?:مادة|مادت(?:ين|ان)|مواد)`,
  appendix: String.raw`appendix|appendices?|ap[ée]ndices?|app?\.?|приложени[а-я]{1,3}|附录|${al}تذييل(?:ين|ان|ات)?`,
  resolution: String.raw`r[ée]solutions?|resoluci[oó]n(?:es)?|r[ée]s\.?|резолюци[а-я]{1,3}|рез\.|${al}قرار(?:ين|ان|ات)?`,
  recommendation: String.raw`recomm[ae]ndations?|recomendaci[oó]n(?:es)?|recs?\.?|рекомендаци[а-я]{1,3}|рек\.|${al}توصي(?:ة|تين|تان|ات)`,
  table: String.raw`tables?|tableaux?|cuadros?|tablas?|таблиц[а-я]{0,3}|табл\.|(?<![代发])表|${al}(?:جدول(?:ين|ان)?|جداول)`,
  paragraph: String.raw`§(?: ?§)?|(?:sub-?|sous-)?paragraphe?s?|paras?\.?|p[áa]rrafos?|apartados?|параграф[а-я]{0,3}|подпункт[а-я]{0,3}|${al}فقر(?:ة|تين|تان|ات)`,
  item: String.raw`items?|points?|puntos?|(?:sub-?)?sections?|secci[oó]n(?:es)?|раздел[а-я]{0,3}|${al}(?:بند|بنود|قسم)`,
  annex: String.raw`annex(?:es?)?|anexos?|дополнени[а-я]{1,3}|附件|${al}ملحق`,
  attachment: String.raw`attachments?|suppl[ée]ments?|pi[èe]ce jointe|adjuntos?|прилагаем[а-я]{2,3} документ[а-я]{0,2}|后附资料|${al}مرفق`,
  rule,
} as const;

export type Keyword = keyof typeof keywords;

/** Chinese puts 第 before the number, and the noun after it. */
export const chineseNouns: ReadonlyMap<string, Keyword> = new Map([
  ["款", "provision"],
  ["条", "article"],
  ["號決議", "resolution"],
  ["号决议", "resolution"],
  ["号建议", "recommendation"],
  ["段", "paragraph"],
  ["节", "item"],
  ["项", "item"],
]);

export const and = "and/or|et/ou|y/o|and|or|et|ou|y|e|o|и|или|و|أو|以及|和|及|与|或";

export const to = "to|through|à|au|a|al|по|до|إلى|الى|حتى|至|到";

/** What makes a number a quantity or a date. */
export const unit = String.raw`%|°|dB\p{L}{0,3}|[kMGT]?Hz|k?m|[kmM]?W|[кМГ]?Гц|дБ\p{L}{0,3}|км|Вт|
  degrees?|degrés?|grados?|градус\p{L}{0,2}|per cent|times|days?|weeks?|months?|years?|hours?|jours?|semaines?|mois|ans|heures?|días?|semanas?|meses|años?|
  дн(?:я|ей)|месяц\p{L}{0,2}|лет|года?|يوما|أيام|أشهر|شهرا|سنوات|january|february|march|april|june|july|august|september|october|november|december|
  janvier|février|mars|avril|mai|juin|juillet|août|septembre|octobre|novembre|décembre`;

/** Joins a part to its whole: "§ 1 of the Appendix". Russian needs no word. */
export const of = String.raw`(?:of|in|to|du|des|de|del|dans|en|à|al|к|в|من|في) (?:the |la |le |el |las |los |l')?`;

export const same = String.raw`that|this|the same|said|cet|cette|ce|ladite|ledit|dudit|même|dich[oa]|es[ae]|est[ae]|эт[а-я]{2,3}|данн[а-я]{2,3}|ذلك|هذا|هذه|تلك`;

export const concerning = String.raw`concerning|(?:relating|related|relative|pertaining) to|regarding|on|for|under|relati(?:ves?|fs?) (?:à|aux?)|concernant|sur|
  (?:relativas?|referentes?|correspondientes?) al?|sobre|(?:относящ[а-я]{4,5} к|касающ[а-я]{4,5}|по|относительно|в отношении|к)|
  (?:ال)?(?:متعلقة|خاصة|متصلة)|بشأن`;

export const here = String.raw`above|below|hereafter|ci-dessus|ci-dessous|ci-après|plus haut|plus loin|anterior(?:es)?|siguientes?|supra|infra|выше|ниже|أعلاه|أدناه`;

export const present = String.raw`this|these|present|cette|ces|présentes?|estas?|presentes?|настоящ[а-я]{2,3}|эт[а-я]{2,3}|данн[а-я]{2,3}|هذه`;

export const regulations = String.raw`RR|(?:radio )?regulations|règlement|reglamento|регламента|РР|لوائح`;

/** Instruments that number their own articles and provisions. */
export const instrument = String.raw`agreements?|accords?|acuerdos?|constitution|constitución|convention|convenio|annexe?|anexo|doc\.|documento?|report|rapport|informe|
  соглашения|устава|конвенции|документа|(?:ال)?(?:اتفاق|اتفاقية|دستور|وثيقة)`;

/** Compiles a pattern that may be laid out over several lines. */
export function spreadPattern(source: string, flags: string): RegExp {
  return new RegExp(source.replace(/\n\s*/g, ""), `u${flags}`);
}
