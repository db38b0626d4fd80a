import type { ReactNode } from "react";
import type { Forthcoming } from "@/lib/services/forthcoming/list";
import { ActionForm } from "../components/form/action-form";
import { Input, Select, Submit, TextArea } from "../components/form/field";
import { languageOptions } from "@/app/components/form/language-options";
import type { Wording } from "../server/locale";
import { removeForthcomingAction, saveForthcomingAction } from "./actions";

/** Adds an entry, or changes the one given. */
export function EntryForm({
  entry,
  locale,
  translate,
}: Wording & { readonly entry?: Forthcoming }): ReactNode {
  return (
    <section id="entry" className="card stack screen-only">
      <h2>{translate(entry ? "preparing.forthcoming.change" : "preparing.forthcoming.add")}</h2>
      <ActionForm key={entry?.id} action={saveForthcomingAction} resets={!entry}>
        <input type="hidden" name="entry" value={entry?.id ?? ""} />
        <Input
          name="rule"
          label={translate("circulars.ruleColumn")}
          hint={translate("preparing.forthcoming.ruleHint")}
          defaultValue={entry?.rule}
        />
        <TextArea
          name="subject"
          label={translate("circulars.subject")}
          defaultValue={entry?.subject}
          rows={3}
          required
        />
        <Select
          name="language"
          label={translate("preparing.forthcoming.language")}
          options={languageOptions(translate)}
          defaultValue={entry?.language ?? locale}
        />
        <Input
          name="expectedDate"
          type="date"
          label={translate("preparing.forthcoming.expected")}
          defaultValue={entry?.expectedDate}
          required
        />
        <Input
          name="meetingNumber"
          type="number"
          min={1}
          max={9999}
          label={translate("preparing.meetingNumber")}
          hint={translate("preparing.forthcoming.meetingHint")}
          defaultValue={entry?.meetingNumber}
        />
        <p className="actions">
          <Submit>{translate(entry ? "preparing.save" : "preparing.forthcoming.addButton")}</Submit>
          {entry && <a href="/forthcoming">{translate("frame.cancel")}</a>}
        </p>
      </ActionForm>
      {entry && (
        <ActionForm
          action={removeForthcomingAction}
          confirm={translate("preparing.forthcoming.removeAsk")}
        >
          <input type="hidden" name="entry" value={entry.id} />
          <Submit className="button danger">{translate("preparing.forthcoming.remove")}</Submit>
        </ActionForm>
      )}
    </section>
  );
}
