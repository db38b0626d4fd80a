import { UploadForm } from "@/app/components/form/upload-form";
import { PageHeading } from "@/app/components/frame/page-heading";
import { WithMessages } from "@/app/components/with-messages";
import { definePage } from "@/app/server/define-page";
import { demand } from "@/lib/procedure/roles";
import { importAction } from "./actions";

export default definePage(async ({ context, translate }) => {
  demand(context.actor, "draft");
  return (
    <div className="stack">
      <PageHeading
        above={<a href="/circulars">{translate("frame.circulars")}</a>}
        title={translate("circulars.import")}
      >
        {translate("circulars.importLead")}
      </PageHeading>
      <WithMessages areas={["word"]}>
        <UploadForm
          action={importAction}
          label={translate("circulars.file")}
          hint={translate("circulars.fileHint")}
        />
      </WithMessages>
    </div>
  );
});
