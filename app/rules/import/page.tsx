import { UploadForm } from "@/app/components/form/upload-form";
import { PageHeading } from "@/app/components/frame/page-heading";
import { WithMessages } from "@/app/components/with-messages";
import { definePage } from "@/app/server/define-page";
import { demand } from "@/lib/procedure/roles";
import { importRulesAction } from "./actions";

export default definePage(async ({ context, translate }) => {
  demand(context.actor, "draft");
  return (
    <div className="stack">
      <PageHeading
        above={<a href="/rules">{translate("frame.rulebook")}</a>}
        title={translate("word.rulebook.title")}
      >
        {translate("word.rulebook.lead")}
      </PageHeading>
      <WithMessages areas={["word"]}>
        <UploadForm
          action={importRulesAction}
          label={translate("word.rulebook.file")}
          hint={translate("word.rulebook.fileHint")}
        />
      </WithMessages>
    </div>
  );
});
