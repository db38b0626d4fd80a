import {
  type RulebookFile,
  type RulebookVersion,
  writeRulebook,
} from "../../formats/rulebook-folder";
import { Refusal } from "../../messages/refusal";
import { translatorFor } from "../../messages/translate";
import { visibleTo } from "../../records/version";
import type { VersionText } from "../../store/generated/client";
import type { Context } from "../context";

type StoredText = Omit<VersionText, "marked">;

/** The circular behind a reconstruction stays in the store, so the caveat travels as words. */
function textOf(text: StoredText, reconstructed: boolean): RulebookVersion["texts"][number] {
  const { language, title, markdown } = text;
  const translate = translatorFor(language);
  const notices = [text.notice, reconstructed && translate("rules.reconstructed")];
  const notice = notices.filter(Boolean).join(" ") || undefined;
  return { language, title, notice, markdown };
}

/** Every version that the reader may see, in every language, as files in the layout of content/. */
export async function exportRulebookFolder({ database, actor }: Context): Promise<RulebookFile[]> {
  const stored = await database.version.findMany({
    where: visibleTo(actor),
    orderBy: [{ rule: "asc" }, { number: "asc" }],
    include: { texts: { omit: { marked: true }, orderBy: { language: "asc" } } },
  });
  if (stored.length === 0) throw new Refusal("not-found", "rules.none");
  return writeRulebook(
    stored.map(({ rule, appliesFrom, suppressed, reconstructedFromId, texts }) => ({
      rule,
      appliesFrom,
      suppressed,
      texts: texts.map((text) => textOf(text, reconstructedFromId !== null)),
    })),
  );
}
