import { redirect } from "next/navigation";
import { RedlineView } from "@/app/components/document/redline-view";
import { ActionForm } from "@/app/components/form/action-form";
import { Submit } from "@/app/components/form/field";
import { draftPath } from "@/app/paths";
import { definePage } from "@/app/server/define-page";
import { treeOf } from "@/lib/drafting/parsed";
import { compareTrees } from "@/lib/redline/compare";
import { readDraft } from "@/lib/services/drafts/list";
import { planRebase } from "@/lib/services/drafts/rebase";
import { chooseText } from "@/lib/text/language";
import { rebaseDraftAction } from "../../actions";
import { ConflictChoice } from "../../conflict-choice";
import { DraftHeading } from "../heading";

export default definePage<"id">(async ({ context, params, locale, translate }) => {
  const draft = await readDraft(context, params.id);
  const plan = await planRebase(context, draft.id);
  if (!plan) redirect(draftPath(draft.id));
  const decided = chooseText(plan.onto.texts, draft.language);
  const former = draft.base?.texts.find(({ language }) => language === decided.language);
  const redline = compareTrees(treeOf(former?.markdown ?? ""), treeOf(decided.markdown));
  const disputed = plan.merges.filter(({ conflicts }) => conflicts.length > 0);
  const count = disputed.flatMap(({ conflicts }) => conflicts).length;
  const names = [translate("desk.rebase.ours"), translate("desk.rebase.theirs")] as const;
  return (
    <div className="stack">
      <DraftHeading title={translate("desk.rebase.title")} {...{ draft, translate }}>
        {plan.onto.suppressed
          ? translate("desk.rebase.suppressed")
          : translate("desk.rebase.lead", { count })}
      </DraftHeading>
      <ActionForm action={rebaseDraftAction}>
        <input type="hidden" name="draft" value={draft.id} />
        <input type="hidden" name="state" value={plan.state} />
        {disputed.map(({ language, conflicts }) => (
          <section key={language} className="card stack">
            <h2>{translate(`terms.language.${language}`)}</h2>
            {conflicts.map((conflict, index) => (
              <ConflictChoice
                key={index}
                name={`${language}-${index}`}
                {...{ conflict, names, language, locale, translate }}
              />
            ))}
          </section>
        ))}
        <p className="actions">
          <Submit>{translate("desk.rebase.title")}</Submit>
          <a href={draftPath(draft.id)}>{translate("frame.cancel")}</a>
        </p>
      </ActionForm>
      <section className="sheet stack">
        <h2>{translate("desk.rebase.changed")}</h2>
        <RedlineView
          redline={redline}
          language={decided.language}
          translate={translate}
          headingLevel={2}
        />
      </section>
    </div>
  );
});
