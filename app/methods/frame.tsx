import type { ReactNode } from "react";
import { Refusal } from "@/lib/messages/refusal";
import type { Translate } from "@/lib/messages/translator";
import { WithFailure } from "../components/form/action-form";
import { PageHeading } from "../components/frame/page-heading";
import { rulePath, withQuery } from "../paths";
import { type Failure, failureOf } from "../server/act";
import type { Query } from "../server/define-page";

interface Props {
  readonly rule: string;
  readonly path: string;
  readonly lead: string;
  readonly example: Query;
  readonly query: Query;
  /** The steps of the result. Not called on an empty form. */
  readonly work: () => ReactNode;
  readonly translate: Translate;
  /** The fields. */
  readonly children: ReactNode;
}

/** A method's page: the case lives in the address, so that a comment can link to it. */
export function MethodFrame({
  rule,
  path,
  lead,
  example,
  query,
  work,
  translate,
  children,
}: Props): ReactNode {
  let result: ReactNode;
  let failure: Failure | undefined;
  try {
    if (Object.keys(query).length > 0) result = work();
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    failure = failureOf(error, translate);
  }
  const name = translate("terms.rule", { rule });
  return (
    <div className="stack">
      <PageHeading
        above={<a href={rulePath(rule)}>{name}</a>}
        title={translate("methods.try")}
        name={`${translate("methods.try")} · ${name}`}
      >
        {lead}
      </PageHeading>
      <p className="notice caution">{translate("methods.caveat")}</p>
      <form action={`${path}#result`} className="card stack">
        <WithFailure failure={failure}>{children}</WithFailure>
        <p className="actions screen-only">
          <button className="button primary">{translate("methods.compute")}</button>
          <a href={`${withQuery(path, example)}#result`}>{translate("methods.example")}</a>
        </p>
      </form>
      {result && (
        <div id="result" className="stack">
          {result}
          <p className="hint">{translate("methods.share")}</p>
        </div>
      )}
    </div>
  );
}
