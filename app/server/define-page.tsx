import { forbidden, notFound, unauthorized } from "next/navigation";
import type { ReactNode } from "react";
import { ProblemPage } from "@/app/components/frame/problem";
import { withQuery } from "@/app/paths";
import { Refusal } from "@/lib/messages/refusal";
import type { Context } from "@/lib/services/context";
import { currentContext } from "./context";
import { currentWording, type Wording } from "./locale";

export type Query = Readonly<Partial<Record<string, string>>>;

export interface PageRequest<Name extends string> extends Wording {
  readonly context: Context;
  readonly params: Readonly<Record<Name, string>>;
  /** Empty values are left out, as a form sends them for a field that was not filled. */
  readonly query: Query;
}

interface Props<Name extends string> {
  readonly params: Promise<Record<Name, string>>;
  readonly searchParams: Promise<Record<string, string | string[] | undefined>>;
}

function decoded(segment: string): string {
  try {
    return decodeURIComponent(segment);
  } catch {
    notFound();
  }
}

/** Gives a page what it needs, and turns a service's refusal into the right answer. */
export function definePage<Name extends string = never>(
  render: (request: PageRequest<Name>) => Promise<ReactNode>,
): (props: Props<Name>) => Promise<ReactNode> {
  return async function Page(props) {
    const wording = await currentWording();
    const segments = Object.entries<string>(await props.params);
    const params = Object.fromEntries(segments.map(([name, value]) => [name, decoded(value)]));
    const asked = Object.entries(await props.searchParams).map(([name, value]) => [
      name,
      [value].flat()[0],
    ]);
    const query: Query = Object.fromEntries(asked.filter(([, value]) => value));
    try {
      const context = await currentContext();
      return await render({ ...wording, context, params: params as Record<Name, string>, query });
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      if (error.kind === "signed-out") unauthorized();
      if (error.kind === "forbidden") forbidden();
      if (error.kind === "not-found") notFound();
      const { translate } = wording;
      const cause = translate(error.key, error.values);
      const { [error.field ?? ""]: value, ...others } = query;
      if (value === undefined) return <ProblemPage title="frame.badRequest" text={cause} />;
      return (
        <ProblemPage title="frame.badRequest" text={translate("frame.badValue", { value, cause })}>
          <a className="button primary" href={withQuery("", others) || "?"}>
            {translate("frame.withoutValue")}
          </a>
        </ProblemPage>
      );
    }
  };
}
