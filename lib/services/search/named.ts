import { circularId } from "../../records/circular";
import { visibleTo } from "../../records/version";
import { withLatinDigits } from "../../text/language";
import type { Context } from "../context";

const leadingWord = /^(?:rule|règle|regla|правило|no?s?\.|n°|numéro|número|section|п\.)\s*/iu;

/** The Rule or published circular that a query is the name of: `9.27`, `Rule b3`, `CCRR/25`, `CR/479`. */
export async function namedBy(
  { database, actor }: Context,
  query: string,
): Promise<{
  rule?: string;
  circular?: string;
  announcement?: { meetingNumber: number; number: number };
}> {
  const typed = withLatinDigits(query.normalize("NFKC"))
    .replaceAll("\0", "")
    .trim()
    .replace(leadingWord, "");
  const announced = /^CR[\s/-]*(\d{1,5})$/i.exec(typed);
  if (announced) {
    const announcement = await database.announcement.findUnique({
      where: { number: Number(announced[1]) },
      select: { meetingNumber: true, number: true },
    });
    return { announcement: announcement ?? undefined };
  }
  if (/^ccrr/i.test(typed)) {
    const where = { id: circularId(typed), publishedAt: { not: null } };
    return { circular: (await database.circular.findFirst({ where, select: { id: true } }))?.id };
  }
  const where = { rule: { in: [typed, typed.toUpperCase()] }, ...visibleTo(actor) };
  return { rule: (await database.version.findFirst({ where, select: { rule: true } }))?.rule };
}
