import type { ReactNode } from "react";
import { currentWording } from "@/app/server/locale";
import type { MessageKey } from "@/lib/messages/catalogue";
import { PageHeading } from "./page-heading";

interface Props {
  readonly title: MessageKey;
  readonly text: string;
  readonly children?: ReactNode;
}

/** A whole page that says why there is nothing to show, and where to go. */
export async function ProblemPage({ title, text, children }: Props): Promise<ReactNode> {
  const { translate } = await currentWording();
  return (
    <div className="narrow stack">
      <PageHeading title={translate(title)} />
      <p>{text}</p>
      <p className="actions">
        {children}
        <a className="button" href="/">
          {translate("frame.home")}
        </a>
      </p>
    </div>
  );
}
