import { type Language, languages } from "./language";

/** The words by which the parts of a circular are known. Each is a list of regex alternatives. */
const en = {
  /** Frequent words that tell the language. */
  common: "the|of|and|to|be|with|shall|that|is",
  subject: "subject|re",
  amendment: "corrigendum|addendum",
  annex: "annex",
  attachment: "attachment",
  reasons: "reasons?|rationale|justification",
  /** What may follow "Reasons" before the colon. */
  reasonsFor: "for|of|concerning|relating",
  /** What reasons can be for, besides a provision. */
  reasonsSubject:
    "rules?|chang(?:es?|ing)|modif(?:ications?|ying)|amend(?:ments?|ing)|revis(?:ions?|ing)|add(?:itions?|ing)|delet(?:ions?|ing)|suppress(?:ions?|ing)|replac(?:ements?|ing)|updat(?:es?|ing)|proposals?|drafts?",
  /** The words that go with such a subject, and make no sentence of it. */
  reasonsFiller:
    "a|on|in|its|their|both|all|above|new|proposed|existing|present|procedure|provisions?",
  effectiveDate:
    "(?:proposed )?(?:effective dates?|entry into force|dates? of (?:application|entry into force|effect))",
  onApproval:
    "(?:with )?immediate(?:ly| effect)?|(?:(?:up)?on|after|from|date of) (?:its |their |the )?(?:date of )?(?:approval|adoption)",
  thisRule: "th(?:is|e) (?:\\p{L}+ )?rule",
  theseRules: "(?:the|these|both|all) (?:\\p{L}+ )?rules",
  rulesConcerning:
    "rules?(?: of procedure)? (?:concerning|relating to|related to|regarding|on|for)",
  article: "article|art\\.",
  appendix: "appendix|app?\\.",
  resolution: "resolution|res\\.",
  part: "part",
  section: "section",
  table: "table",
  number: "nos?\\.?",
  paragraph: "paragraphs?|paras?\\.?|sections?",
  and: "and|&",
  to: "to|through",
  /** Ties an annex or attachment to another document: "Annex 2 to Appendix 30". */
  belongingTo: "to|of",
  /** An annex of an Appendix or of a regional agreement. */
  innerAnnex: "annex|ann?\\.",
  /** A data item of Appendix 4. */
  item: "item",
  regulations: "RR|radio regulations",
  notUsed: "not used|reserved",
  note: "notes?",
  contents: "(?:table of )?contents",
  /** The Rules on these four subjects have no number. */
  receivability: "receivability",
  latePayment: "late payment",
  notifyingAdministration: "change of (?:the )?notifying administration",
  afterConference: "(?:date of|effective) entry into force.{0,60}allocations?",
  replace: "replace",
  instruct: "add|insert|delete|renumber|amend|modify",
  following: "following|as follows|below",
  editorsNote: "editor(?:['’]s|ial) note|note by the (?:bureau|editor|secretariat)",
  noChange: "no (?:changes?|modifications?)|unchanged|not (?:changed|modified)",
  /** How the title of an annex opens, when it says what is proposed. */
  proposal:
    "(?:draft|proposed|new|addition|modification|suppression|deletion|revision)s? .{0,40}rule",
  addition: "addition|new rules?",
  suppression: "suppression|deletion",
  deadline: "(?:not?|at the) lat(?:er than|est)|deadline|closing date|by|before|until",
  comments: "comments?|observations|reach|views|replies",
  meeting: "meeting",
  ordinal: "st|nd|rd|th",
  hours: "hours|hrs?|h",
  localTime: "geneva|local time",
  determiners: "the|an|this|these",
  numerals: "two|three|four|five|six|seven|eight|nine|ten",
  /** Words that may rightly stand twice in a row. */
  repeatable: "that|had",
};

export type Term = keyof typeof en;

const words: Record<Language, Partial<Record<Term, string>>> = {
  en,
  fr: {
    common: "le|les|des|du|et|au|aux|est|pour|dans",
    subject: "objet",
    annex: "annexe",
    attachment: "suppl[ée]ment|pi[èe]ce jointe",
    reasons: "motifs?|raisons",
    reasonsFor: "de|du|des|pour|concernant",
    reasonsSubject:
      "r[èe]gles?|(?:changement|modification|amendement|révision|adjonction|ajout|suppression|remplacement|proposition|projet)s?|modifier|ajouter|supprimer|mise à jour",
    reasonsFiller:
      "[ld]['’]|ce|une?|aux|sur|ci-dessus|nouvelles?|(?:proposé|apporté|présent)e?s?|relatives?|procédure|dispositions?",
    effectiveDate:
      "dates? (?:effectives? |proposées? )?(?:d['’]application|de suppression|d['’]entrée en vigueur|de prise d['’]effet|d['’]effet)",
    onApproval:
      "immédiate(?:ment)?|(?:dès|après|date de) (?:son |leur |l['’])(?:approbation|adoption)",
    thisRule: "(?:cette|la|la présente) règle",
    theseRules: "(?:ces|des|les) (?:\\p{L}+ )?règles",
    rulesConcerning: "r[èe]gles?(?: de proc[ée]dure)? (?:relatives?|concernant)",
    article: "(?:l['’])?article",
    appendix: "(?:l['’])?appendice",
    resolution: "(?:la )?r[ée]solution",
    part: "partie",
    table: "tableau",
    number: "num[ée]ros?|n[°º]s?",
    paragraph: "paragraphes?",
    and: "et",
    to: "à|au",
    belongingTo: "à|au|de|du",
    innerAnnex: "annexe",
    item: "[ée]l[ée]ment|point",
    regulations: "règlement des radiocommunications",
    notUsed: "non utilisée?|réservée?",
    contents: "table des mati[èe]res|sommaire",
    receivability: "recevabilité",
    latePayment: "retards? (?:de|dans le) paiement|paiement tardif",
    notifyingAdministration:
      "(?:changement|remplacement) d(?:e l)?['’]administration notificatrice",
    afterConference: "entrée en vigueur.{0,60}attributions?",
    replace: "remplacer|remplacez",
    instruct: "ajouter|insérer|supprimer|renuméroter|modifier",
    following: "suivante?s?|comme suit|ce qui suit|ci-après|ci-dessous",
    editorsNote: "note (?:rédactionnelle|de l['’]éditeur|du rédacteur|du bureau)",
    noChange:
      "pas de (?:changement|modification)|aucune modification|aucun changement|inchangée?s?|sans changement",
    proposal: "(?:projet|proposition|nouvelle|adjonction|modification|suppression)s? .{0,40}règle",
    addition: "adjonction|nouvelles? règles?",
    deadline: "au plus tard|date limite|délai|avant|d['’]ici|jusqu['’]au",
    comments: "commentaires|parvenir",
    meeting: "réunion",
    ordinal: "[èe]me|[èe]re|re|e",
    hours: "heures",
    localTime: "genève|heure locale",
    determiners: "le|la|les|du|des|cet|cette|ces",
    numerals: "deux|trois|quatre|cinq|six|sept|huit|neuf|dix",
    repeatable: "nous|vous",
  },
  es: {
    common: "el|los|las|del|y|por|para|con|una",
    subject: "asunto|objeto",
    amendment: "corrigéndum|addéndum",
    annex: "anexo",
    attachment: "adjunto",
    reasons: "motivos?|razones|justificación",
    reasonsFor: "de|del|para|por",
    reasonsSubject:
      "reglas?|(?:cambio|enmienda|propuesta|proyecto)s?|(?:modificaci|revisi|adici|supresi|sustituci|actualizaci)(?:ón|ones)|modificar|añadir|suprimir",
    reasonsFiller:
      "este|estos|un|en|sobre|nuevas?|propuestos?|presentes?|relativas?|procedimiento|disposici(?:ón|ones)",
    effectiveDate:
      "fechas? (?:efectivas? |propuestas? )?de (?:aplicación|entrada en vigor|efecto|supresión)",
    onApproval:
      "inmediata(?:mente)?|(?:tras|después de|a partir de|desde|fecha de) (?:su |la )?(?:aprobación|adopción)",
    thisRule: "(?:esta|la|la presente) regla",
    theseRules: "(?:estas|las|ambas) (?:\\p{L}+ )?reglas",
    rulesConcerning: "reglas?(?: de procedimiento)? (?:relativas?|referentes?|sobre|relacionadas?)",
    article: "art[íi]culo",
    appendix: "ap[ée]ndice",
    resolution: "resoluci[óo]n",
    part: "parte",
    section: "secci[óo]n",
    table: "cuadro|tabla",
    number: "n[úu]meros?|n[úu]m\\.|n\\.[°º]",
    paragraph: "párrafos?|apartados?|puntos?",
    and: "y|e",
    to: "a|al|hasta",
    belongingTo: "a|al|de|del",
    innerAnnex: "anexo",
    item: "punto|elemento",
    regulations: "reglamento de radiocomunicaciones",
    notUsed: "no (?:utilizad[oa]|se utiliza)|reservad[oa]",
    note: "notas?",
    contents: "[íi]ndice",
    receivability: "admisibilidad|aceptabilidad|aceptación de los formularios",
    latePayment: "(?:retraso|demora|mora)s? (?:en el|del?) pago|pagos? (?:atrasad|tardí)os?",
    notifyingAdministration: "cambio de (?:la )?administración notificante",
    afterConference: "entrada en vigor.{0,60}atribuci(?:ón|ones)",
    replace: "sustit[úu]yan?se|sustituir|reempl[áa]cen?se|reemplazar|se sustituyen?",
    instruct: "añ[áa]dan?se|añadir|ins[ée]rtese|insertar|supr[íi]mase|suprimir|modifíquese",
    following: "siguientes?|como sigue|a continuación",
    editorsNote: "nota (?:editorial|del editor|de la oficina)",
    noChange: "(?:sin|ning[úu]na?|no se proponen?) (?:cambios?|modificaci[óo]n(?:es)?)",
    proposal: "(?:proyecto|propuesta|nueva|adición|modificación|supresión)s? .{0,40}regla",
    addition: "adición|nuevas? reglas?",
    suppression: "supresión",
    deadline: "a más tardar|como muy tarde|fecha límite|plazo|antes del?|hasta el",
    comments: "comentarios?|observaciones",
    meeting: "reuni[óo]n",
    ordinal: "\\.?[ªºa]",
    hours: "horas",
    localTime: "ginebra|hora local",
    determiners: "el|la|los|las|una|esta|estas",
    numerals: "dos|tres|cuatro|cinco|seis|siete|ocho|nueve|diez",
  },
  ru: {
    common: "и|в|на|по|не|для|к",
    subject: "предмет",
    annex: "приложение",
    attachment: "прилагаемый документ",
    reasons: "основани[яе]",
    effectiveDate: "дата (?:вступления в силу|начала применения|применения)",
    onApproval: "(?:сразу|незамедлительно|немедленно)|(?:после|с момента) (?:его |их )?утверждения",
    reasonsFor: "для",
    reasonsSubject:
      "правила?|(?:изменени|добавлени|исключени|предложени)[яй]|пересмотра|поправ(?:ки|ок)|проекта",
    reasonsFiller:
      "в|к|по|внесения|(?:настоящ|эт|данн|нов|предлагаем)(?:[ое]го|[иы]х|[ое]й)|процедуры",
    thisRule: "(?:настоящего|этого) правила",
    editorsNote: "примечание бюро",
    rulesConcerning: "правила(?: процедуры)?,? (?:касающиеся|относящиеся к)",
    article: "стать[яие]|ст\\.",
    appendix: "приложени[яю]|пр\\.",
    resolution: "резолюци[яи]|рез\\.",
    innerAnnex: "дополнение|доп\\.",
    item: "пункт|элемент",
    regulations: "РР|регламент[ау]? радиосвязи",
    notUsed: "не использу[ею]тся|зарезервировано?",
    note: "примечани[ея]",
    contents: "содержание|оглавление",
    receivability: "(?:приемлемост[иь]|возможност[иь] при[её]ма)",
    latePayment:
      "(?:просроч|задерж|несвоевременн|поздн)\\p{L}+ (?:\\p{L}+ )?(?:[оу]плат|платеж)\\p{L}*",
    notifyingAdministration: "(?:изменени|[сз]а?мен)\\p{L}+ заявляющей администрации",
    afterConference: "вступления в силу.{0,60}распределени[йя]",
    part: "част[ьи]",
    section: "раздел",
    table: "таблица",
    number: "пп?\\.",
    paragraph: "пп?\\.|пункты?",
    and: "и",
    deadline: "не позднее|до",
    comments: "замечания",
    meeting: "собрани[еяию]",
    ordinal: "-(?:го|му|е|м)",
    hours: "час(?:ов|\\.)?",
  },
  zh: {
    common: "的",
    subject: "事由",
    annex: "附件",
    attachment: "后附资料",
    reasons: "(?:本规则的)?理由",
    thisRule: "本规则",
    editorsNote: "无线电通信局注",
    effectiveDate: "(?:本|该)?(?:规则的?)?(?:生效|适用|应用)日期",
    onApproval: "批准后立即(?:生效)?",
    rulesConcerning: "有关|关于",
    appendix: "附录",
    innerAnnex: "附件",
    item: "数据项|项目?",
    regulations: "《?无线电规则》?",
    notUsed: "未使用|未用|保留",
    note: "注",
    contents: "目 ?录",
    receivability: "能否受理|可否受理|可受理性|受理",
    latePayment: "(?:延迟|迟|逾期|推迟|拖欠)(?:支付|付|缴|交)",
    notifyingAdministration:
      "通知主管部门的?(?:变更|改变|更换)|(?:变更|改变|更换).{0,40}通知主管部门",
    afterConference: "划分.{0,20}生效",
    table: "表",
    paragraph: "第",
    and: "和|、",
    to: "至",
    deadline: "不迟于|截止日期|之?前",
    comments: "意见",
    meeting: "次会议",
  },
  ar: {
    common: "في|من|على|إلى",
    subject: "الموضوع",
    annex: "الملحق",
    attachment: "المرفق",
    reasons: "الأسباب|أسباب(?= هذه)",
    reasonsFor: "هذه",
    reasonsSubject: "القاعدة|القواعد|التعديلات|التغييرات|الإضافة|المقترحات",
    reasonsFiller: "الإجرائية|الجديدة|المقترحة",
    thisRule: "هذه القاعدة",
    editorsNote: "ملاحظة من المكتب",
    effectiveDate: "تاريخ (?:بدء )?(?:تطبيق|سريان|نفاذ)|التاريخ الفعلي لتطبيق",
    onApproval: "(?:بعد|فور) الموافقة(?: عليها)?(?: مباشرة)?",
    rulesConcerning: "(?:ال)?قواعد(?: الإجرائية)? (?:المتعلقة|الخاصة|تتعلق)",
    article: "ب?المادة",
    appendix: "ب?التذييل",
    resolution: "ب?القرار",
    part: "ب?الجزء",
    section: "ب?القسم",
    innerAnnex: "الملحق",
    item: "البند",
    regulations: "(?:ل)?لوائح الراديو",
    notUsed: "غير مستعمل|غير مستخدم",
    note: "ملاحظة",
    contents: "(?:جدول )?المحتويات",
    receivability: "ب?(?:قبول|مقبولية|إمكانية قبول|قابلية)(?: استلام)? (?:بطاقات|استمارات)",
    latePayment: "ب?(?:ال)?تأخر (?:في |عن )?(?:دفع|تسديد|سداد)|ب?(?:الدفع|السداد|التسديد) المتأخر",
    notifyingAdministration: "ب?تغيير الإدارة المبل\\p{M}*غة",
    afterConference: "(?:سريان|نفاذ|دخول).{0,40}توزيعات|توزيعات.{0,60}حيز النفاذ",
    table: "الجدول",
    number: "(?:ال)?رقم",
    paragraph: "الفقر(?:ة|تان|تين|ات)",
    and: "و",
    to: "إلى",
    deadline: "أقصاه|قبل",
    comments: "تعليقات",
    meeting: "(?:ال|لل)?اجتماع(?:ها)?",
  },
};

/** Chinese is written without spaces, so its characters never continue a word. */
export const letter = "[\\p{sc=Latin}\\p{sc=Cyrillic}\\p{sc=Arabic}]";

/** A regex group for a term, in one language or else in any: converted files mix them. */
export function term(name: Term, language?: Language): string {
  const alternatives = (language ? [language] : languages).flatMap((one) => words[one][name] ?? []);
  return alternatives.length > 0 ? `(?:${alternatives.join("|")})` : "(?!)";
}

/** The same, as whole words. */
export function word(name: Term, language?: Language): string {
  return `(?:(?<!${letter})${term(name, language)}(?!${letter}))`;
}

export function pattern(source: string, flags = ""): RegExp {
  return new RegExp(source, `iu${flags}`);
}

export function languageOf(text: string): Language {
  const score = (language: Language): number =>
    text.match(pattern(word("common", language), "g"))?.length ?? 0;
  const scores = languages.map(score);
  const best = Math.max(...scores);
  return best > 0 ? languages[scores.indexOf(best)] : "en";
}
