import type { ReactNode } from "react";
import { Prose } from "@/app/components/document/prose";
import { useTranslate } from "@/app/components/messages";
import { type Baseline, type Rendered, renderingOf } from "@/lib/drafting/content";
import { treeOf } from "@/lib/drafting/parsed";
import { addressInWords } from "@/lib/text/address-words";
import { asLine, Changes } from "../changes";
import { ReasonsEditor } from "./reasons-editor";
import type { DeskSession } from "./session";
import styles from "./translation.module.css";
import { useDesk } from "./use-desk";
import { TitleField } from "./workbench";

interface Props {
  readonly session: DeskSession;
  readonly source: NonNullable<Baseline["source"]>;
}

interface PartProps extends Props {
  readonly part: Exclude<keyof Rendered, "markdown">;
  /** The source, where it has no change to show. */
  readonly original: ReactNode;
  readonly isMissing?: boolean;
  readonly children: ReactNode;
}

function PartRow({ session, source, part, original, isMissing, children }: PartProps): ReactNode {
  const translate = useTranslate();
  const wanted = renderingOf(source.content);
  const rendered = useDesk(session, ({ content }) => content.rendered) ?? wanted;
  const isStale = !isMissing && rendered[part] !== wanted[part];
  const [before, after] = [rendered[part], wanted[part]].map((text) =>
    part === "title" ? asLine(text) : treeOf(text).blocks,
  );
  return (
    <div
      className={styles.row}
      role="group"
      aria-label={translate(`desk.${part}`)}
      data-work={isStale || isMissing || undefined}
    >
      <div>
        <p className="eyebrow">{translate(`desk.${part}`)}</p>
        {isStale && rendered[part] ? (
          <Changes {...{ before, after, translate }} scope={part} language={source.language} />
        ) : (
          original
        )}
      </div>
      <div className={styles.translated}>{children}</div>
      <div className={styles.tools}>
        {isMissing && <span className="badge error">{translate("desk.missing")}</span>}
        {isStale && (
          <>
            <span className="badge caution">
              {translate(rendered[part] ? "desk.stale" : "desk.unconfirmed")}
            </span>
            <button
              type="button"
              className="button small"
              onClick={() => session.edit({ rendered: { ...rendered, [part]: wanted[part] } })}
            >
              {translate("desk.markUpToDate")}
            </button>
          </>
        )}
      </div>
    </div>
  );
}

export function TitleRow({ session, source }: Props): ReactNode {
  const translate = useTranslate();
  const original = (
    <Prose blocks={asLine(source.content.title)} language={source.language} translate={translate} />
  );
  return (
    <PartRow part="title" {...{ session, source, original }}>
      <TitleField session={session} label={translate("desk.title")} />
    </PartRow>
  );
}

export function ReasonsRow({ session, source }: Props): ReactNode {
  const translate = useTranslate();
  const count = useDesk(session, ({ content }) => content.reasons.length);
  const { reasons } = source.content;
  if (reasons.length + count === 0) return null;
  const original = reasons.map(({ provision, markdown }, index) => (
    <div key={index} className="reasons">
      <p>{provision ? addressInWords(provision, translate) : translate("terms.wholeRule")}</p>
      <Prose
        blocks={treeOf(markdown).blocks}
        language={source.language}
        scope={`reasons-${index}`}
        translate={translate}
      />
    </div>
  ));
  const begin = (): void =>
    session.edit({ reasons: reasons.map((reason) => ({ ...reason, markdown: "" })) });
  return (
    <PartRow part="reasons" isMissing={count === 0} {...{ session, source, original }}>
      {count > 0 ? (
        <ReasonsEditor session={session} />
      ) : (
        <p>
          <button type="button" className="button small" onClick={begin}>
            {translate("desk.translateReasons")}
          </button>
        </p>
      )}
    </PartRow>
  );
}
