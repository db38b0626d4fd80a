import { canonical } from "../../drafting/parsed";
import { formatDate, formatDateRange } from "../../messages/dates";
import { deadlineFields } from "../../procedure/timetable";
import type { Meeting } from "../../store/generated/client";
import type { Language } from "../../text/language";

/** A letter is a document in any of the six languages, whichever of them the interface speaks. */
interface Template {
  readonly subject: string;
  readonly opening: string;
  readonly annex: (number: number, rules: readonly string[]) => string;
  readonly meeting: (number: number, dates: string) => string;
  readonly deadline: (date: string, time: string) => string;
  readonly signature: string;
}

const templates: Readonly<Record<Language, Template>> = {
  en: {
    subject: "Draft Rules of Procedure",
    opening:
      "Dear Sir or Madam,\n\nThe Bureau submits the following draft Rules of Procedure to your Administration for comment:",
    annex: (number, rules) =>
      `**Annex ${number}**: ${rules.length > 1 ? "Rules" : "Rule"} ${rules.join("; ")}`,
    meeting: (number, dates) =>
      `The Radio Regulations Board will consider the drafts at its meeting No. ${number} (${dates}).`,
    deadline: (date, time) =>
      `Under Nos. **13.12A** and **13.17** of the Radio Regulations, comments must reach the Bureau no later than **${date} at ${time} UTC**. ` +
      "They will be published. The Board will not consider those that arrive later.",
    signature: "Yours faithfully,\n\nDirector, Radiocommunication Bureau",
  },
  fr: {
    subject: "Projets de Règles de procédure",
    opening:
      "Madame, Monsieur,\n\nLe Bureau soumet à votre Administration, pour observations, les projets de Règles de procédure suivants\u00a0:",
    annex: (number, rules) =>
      `**Annexe ${number}**\u00a0: ${rules.length > 1 ? "Règles" : "Règle"} ${rules.join("\u00a0; ")}`,
    meeting: (number, dates) =>
      `Le Comité du Règlement des radiocommunications examinera ces projets à sa réunion n° ${number} (${dates}).`,
    deadline: (date, time) =>
      `En vertu des numéros **13.12A** et **13.17** du Règlement des radiocommunications, ` +
      `les observations doivent parvenir au Bureau au plus tard le **${date} à ${time} UTC**. ` +
      "Elles seront publiées. Le Comité n’examinera pas celles qui arriveront plus tard.",
    signature:
      "Je vous prie de croire, Madame, Monsieur, à ma haute considération.\n\nLe Directeur du Bureau des radiocommunications",
  },
  es: {
    subject: "Proyectos de Reglas de Procedimiento",
    opening:
      "Muy señora mía, muy señor mío:\n\nLa Oficina somete a su Administración, para comentarios, los siguientes proyectos de Reglas de Procedimiento:",
    annex: (number, rules) =>
      `**Anexo ${number}**: ${rules.length > 1 ? "Reglas" : "Regla"} ${rules.join("; ")}`,
    meeting: (number, dates) =>
      `La Junta del Reglamento de Radiocomunicaciones examinará los proyectos en su ${number}.ª reunión (${dates}).`,
    deadline: (date, time) =>
      `Con arreglo a los números **13.12A** y **13.17** del Reglamento de Radiocomunicaciones, ` +
      `los comentarios deben llegar a la Oficina a más tardar el **${date} a las ${time} UTC**. ` +
      "Serán publicados. La Junta no examinará los que lleguen después.",
    signature: "Atentamente,\n\nEl Director de la Oficina de Radiocomunicaciones",
  },
  ru: {
    subject: "Проекты Правил процедуры",
    opening:
      "Уважаемая госпожа, уважаемый господин,\n\nБюро направляет вашей администрации для замечаний следующие проекты Правил процедуры:",
    annex: (number, rules) =>
      `**Приложение ${number}**: ${rules.length > 1 ? "Правила" : "Правило"} ${rules.join("; ")}`,
    meeting: (number, dates) =>
      `Радиорегламентарный комитет рассмотрит эти проекты на своем ${number}-м собрании (${dates}).`,
    deadline: (date, time) =>
      `В соответствии с пп. **13.12A** и **13.17** Регламента радиосвязи замечания должны поступить в Бюро не позднее **${date}, ${time} UTC**. ` +
      "Они будут опубликованы. Замечания, поступившие позже, Комитет рассматривать не будет.",
    signature: "С уважением,\n\nДиректор Бюро радиосвязи",
  },
  zh: {
    subject: "《程序规则》草案",
    opening: "尊敬的先生/女士：\n\n无线电通信局现将以下《程序规则》草案提交贵主管部门征求意见：",
    annex: (number, rules) => `**附件${number}**：规则 ${rules.join("；")}`,
    meeting: (number, dates) => `无线电规则委员会将在第${number}次会议（${dates}）上审议这些草案。`,
    deadline: (date, time) =>
      `根据《无线电规则》第**13.12A**和**13.17**款，意见须不迟于**${date} ${time} UTC**送达无线电通信局。` +
      "所有意见均将公布。逾期送达的意见，委员会不予审议。",
    signature: "顺致敬意！\n\n无线电通信局主任",
  },
  ar: {
    subject: "مشاريع القواعد الإجرائية",
    opening:
      "تحية طيبة وبعد،\n\nيعرض المكتب على إدارتكم مشاريع القواعد الإجرائية التالية للتعليق عليها:",
    annex: (number, rules) =>
      `**الملحق ${number}**: ${rules.length > 1 ? "القواعد" : "القاعدة"} ${rules.join("؛ ")}`,
    meeting: (number, dates) =>
      `ستنظر لجنة لوائح الراديو في هذه المشاريع في اجتماعها رقم ${number} (${dates}).`,
    deadline: (date, time) =>
      `وفقاً للرقمين **13.12A** و**13.17** من لوائح الراديو، يجب أن تصل التعليقات إلى المكتب في موعد أقصاه **${date}، الساعة ${time} UTC**. ` +
      "وستُنشر التعليقات، ولن تنظر اللجنة فيما يصل منها بعد ذلك.",
    signature: "وتفضلوا بقبول فائق التقدير والاحترام.\n\nمدير مكتب الاتصالات الراديوية",
  },
};

export function templateSubject(language: Language): string {
  return templates[language].subject;
}

export interface Enclosed {
  readonly rule: string;
  readonly annex: number | null;
}

export function composeLetter(
  language: Language,
  { deadline, meeting }: { readonly deadline: Date; readonly meeting: Meeting | null },
  drafts: readonly Enclosed[],
): string {
  const template = templates[language];
  const annexes = [...new Set(drafts.map(({ annex }) => annex))].map((number) => {
    const rules = drafts
      .filter(({ annex }) => annex === number)
      .map(({ rule }) => rule.replace(/[!-/:-@[-`{-~]/g, "\\$&"));
    return `- ${template.annex(number ?? 1, rules)}`;
  });
  const { date, time } = deadlineFields(deadline);
  const paragraphs = [
    template.opening,
    annexes.join("\n"),
    meeting &&
      template.meeting(meeting.number, formatDateRange(meeting.start, meeting.end, language)),
    template.deadline(formatDate(date, language), time),
    template.signature,
  ];
  return canonical(paragraphs.filter(Boolean).join("\n\n"));
}
