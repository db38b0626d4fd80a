import type { ReactNode } from "react";
import { currentWording } from "@/app/server/locale";
import { directionOf, type Language } from "@/lib/text/language";

interface Props {
  readonly title: string;
  /** The language of the title, where it is not that of the interface. */
  readonly language?: Language;
  /** The browser's title, where it differs. */
  readonly name?: string;
  readonly above?: ReactNode;
  readonly actions?: ReactNode;
  readonly downloads?: ReactNode;
  readonly children?: ReactNode;
}

export async function PageHeading({
  title,
  language,
  name = title,
  above,
  actions,
  downloads,
  children,
}: Props): Promise<ReactNode> {
  const product = (await currentWording()).translate("frame.product");
  return (
    <header className="page-heading">
      <title>{name === product ? name : `${name} · ${product}`}</title>
      <div>
        {above && <p className="eyebrow">{above}</p>}
        <h1 lang={language} dir={language && directionOf(language)}>
          {title}
        </h1>
        {children && <div className="lead">{children}</div>}
      </div>
      {(actions || downloads) && (
        <div className="actions">
          {actions}
          {downloads}
        </div>
      )}
    </header>
  );
}
