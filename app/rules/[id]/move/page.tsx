import { notFound } from "next/navigation";
import { ActionForm } from "@/app/components/form/action-form";
import { Checkbox, Select, Submit } from "@/app/components/form/field";
import { PageHeading } from "@/app/components/frame/page-heading";
import { rulePath } from "@/app/paths";
import { definePage } from "@/app/server/define-page";
import { demand } from "@/lib/procedure/roles";
import { readContents } from "@/lib/services/rules/contents";
import { entryKey } from "@/lib/text/book-order";
import { isTitleId } from "@/lib/text/book-place";
import { moveRuleAction } from "./actions";

const longestName = 40;

export default definePage<"id">(async ({ context, params: { id: rule }, locale, translate }) => {
  demand(context.actor, "draft");
  const { chapters, rules } = await readContents(context, { lang: locale });
  const own = rules.find(({ id }) => id === rule) ?? notFound();
  const places = chapters
    .filter(({ entries }) => entries.some((entry) => entry !== own))
    .flatMap(({ key: chapter, entries }) => [
      { value: `chapter ${chapter}`, label: translate("book.move.first", { chapter }) },
      ...entries
        .filter(({ kind }) => kind !== "chapter")
        .map((entry) => {
          const name = (entry.id || entry.title || translate("book.kind.note")).slice(
            0,
            longestName,
          );
          return { value: entryKey(entry), label: translate("book.move.after", { chapter, name }) };
        }),
    ]);
  const at = places.findIndex(({ value }) => value === entryKey(own));
  const options = [
    { value: "", label: translate("book.move.byId") },
    ...places.filter((_, index) => index !== at),
  ];
  const isChapter = isTitleId(rule) && own.chapter === rule;
  const before = at < 0 ? rules[rules.indexOf(own) - 1] : undefined;
  return (
    <div className="stack medium">
      <PageHeading
        above={<a href={rulePath(rule)}>{translate("terms.rule", { rule })}</a>}
        title={translate("book.move.title", { rule })}
      >
        {translate("book.move.lead")}
      </PageHeading>
      <ActionForm action={moveRuleAction}>
        <div className="card stack">
          <input type="hidden" name="rule" value={rule} />
          <Select
            name="after"
            label={translate("book.move.place")}
            options={options}
            defaultValue={
              at > 0 ? places[at - 1].value : isChapter && before ? entryKey(before) : ""
            }
          />
          {isTitleId(rule) && (
            <Checkbox
              name="asChapter"
              defaultChecked={isChapter}
              label={translate("book.move.asChapter")}
            />
          )}
          <p className="actions">
            <Submit>{translate("book.move.confirm")}</Submit>
          </p>
        </div>
      </ActionForm>
    </div>
  );
});
