import type { ReactNode } from "react";
import type { Translate } from "@/lib/messages/translator";

interface Props {
  readonly on: string;
  readonly lang?: string;
  readonly translate: Translate;
}

/** Reloads the page as on another date. */
export function DateForm({ on, lang, translate }: Props): ReactNode {
  return (
    <form className="actions screen-only">
      <label htmlFor="on">{translate("rules.asOn")}</label>
      <input id="on" type="date" name="on" defaultValue={on} required />
      {lang && <input type="hidden" name="lang" value={lang} />}
      <button className="button">{translate("rules.show")}</button>
    </form>
  );
}
