import { LRUCache } from "lru-cache";
import { Refusal } from "../../messages/refusal";
import { parseRow } from "../../records/json";
import type { ProvisionIds } from "../../redline/identity";
import type { Context } from "../context";
import type { BookChapter, BookContents } from "./contents";
import { ruleHistories, tagsOf, type VersionSummary } from "./history";

interface StoredText {
  readonly notice: string | null;
  readonly markdown: string;
  readonly provisionIds: ProvisionIds;
  readonly cites: readonly string[];
}

export interface ChapterRule extends StoredText {
  readonly version: VersionSummary;
  readonly tags: ReadonlyMap<string, string>;
}

export function chapterIn({ chapters }: BookContents, key: string): BookChapter {
  const chapter = chapters.find((each) => each.key.toLowerCase() === key.toLowerCase());
  if (!chapter) throw new Refusal("not-found", "book.unknownChapter", { chapter: key });
  return chapters.find((each) => each.key === key) ?? chapter;
}

/** By version and language. A version never changes, so an entry is never stale. */
const storedTexts = new LRUCache<string, StoredText>({
  maxSize: 16_000_000,
  sizeCalculation: ({ markdown }) => markdown.length + 1000,
});

/** The text of each Rule of a chapter, by its id. */
export async function readChapterRules(
  context: Context,
  chapter: BookChapter,
): Promise<Map<string, ChapterRule>> {
  const rules = chapter.entries.flatMap(({ rule }) => rule ?? []);
  const texts = new Map<string, StoredText | undefined>(
    rules.map(({ versionId, language }) => [versionId, storedTexts.get(versionId + language)]),
  );
  const missing = rules.filter(({ versionId }) => !texts.get(versionId));
  if (missing.length > 0) {
    const rows = await context.database.versionText.findMany({
      where: { OR: missing.map(({ versionId, language }) => ({ versionId, language })) },
      omit: { marked: true },
      include: { version: { select: { provisionIds: true, cites: true } } },
    });
    for (const { versionId, language, notice, markdown, version } of rows) {
      const text = { notice, markdown, ...parseRow(version) };
      texts.set(versionId, text);
      storedTexts.set(versionId + language, text);
    }
  }
  const histories = await ruleHistories(
    context,
    rules.map(({ rule }) => rule),
  );
  return new Map(
    rules.flatMap(({ rule, versionId }) => {
      const history = histories.get(rule) ?? [];
      const version = history.find(({ id }) => id === versionId);
      const text = texts.get(versionId);
      return version && text ? [[rule, { ...text, version, tags: tagsOf(history, version) }]] : [];
    }),
  );
}
