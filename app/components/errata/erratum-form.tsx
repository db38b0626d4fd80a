import type { ReactNode } from "react";
import type { Translate } from "@/lib/messages/translator";
import { TextArea } from "../form/field";
import { PreviewedForm } from "../gate/previewed-form";
import { WithMessages } from "../with-messages";
import { previewErratumAction, recordErratumAction } from "./actions";
import styles from "./errata.module.css";

interface Props {
  /** Names the entry that is corrected. */
  readonly subject: Readonly<Record<string, string | number | null>>;
  readonly translate: Translate;
  readonly children: ReactNode;
}

export function ErratumForm({ subject, translate, children }: Props): ReactNode {
  const hidden = Object.entries(subject).map(([name, value]) => (
    <input key={name} type="hidden" name={name} value={value ?? ""} />
  ));
  return (
    <WithMessages areas={["adoption", "editor", "text"]}>
      <PreviewedForm
        previewAction={previewErratumAction}
        recordAction={recordErratumAction}
        previewLabel={translate("errata.preview")}
      >
        {hidden}
        <div className={`stack ${styles.fields}`}>{children}</div>
        <TextArea
          name="reason"
          required
          rows={3}
          label={translate("errata.reason")}
          hint={translate("errata.reasonHint")}
        />
      </PreviewedForm>
    </WithMessages>
  );
}
