import type { Failure } from "@/app/server/act";
import type { Translate } from "@/lib/messages/translator";
import { languageNames, languages } from "@/lib/text/language";

export const languageOptions = languages.map((value) => ({ value, label: languageNames[value] }));

const limit = 25;

/** Far past the limit, the server would drop the request before it could say why. */
export function tooLarge(form: FormData, translate: Translate): { failure: Failure } | undefined {
  const file = form.get("file");
  if (!(file instanceof File) || file.size <= limit * 1024 * 1024) return undefined;
  return {
    failure: {
      kind: "too-large",
      field: "file",
      message: translate("commenting.fileTooLarge", { limit }),
    },
  };
}
