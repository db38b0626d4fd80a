import type { ReactNode } from "react";
import { MarkerTag } from "@/app/components/document/marker-tag";
import { RedlineView } from "@/app/components/document/redline-view";
import { CleanText } from "@/app/components/document/rule-text";
import { MissingLanguage } from "@/app/components/document/switches";
import { rulePath } from "@/app/paths";
import type { Wording } from "@/app/server/locale";
import { treeOf } from "@/lib/drafting/parsed";
import { anchorOf } from "@/lib/formats/html/setting";
import { formatDate } from "@/lib/messages/dates";
import { type AnnouncedRule, changesInWords } from "@/lib/services/meetings/announcement";

interface Props extends Wording {
  readonly announced: AnnouncedRule;
  readonly annex: number;
  /** The language that the reader asked for. */
  readonly wanted: string;
}

/** One approved Rule: its whole text, and what has changed in it. */
export function AnnouncedAnnex({ announced, annex, wanted, locale, translate }: Props): ReactNode {
  const { rule, marker, appliesFrom, title, language, markdown, redline, changes } = announced;
  const changed = changesInWords(announced, translate);
  const path = rulePath(rule, { on: appliesFrom });
  const name = translate("terms.rule", { rule });
  return (
    <section className="sheet stack">
      <div>
        <p className="eyebrow">{translate("terms.annex", { number: annex })}</p>
        <h2>
          <MarkerTag marker={marker} translate={translate} /> <a href={path}>{name}</a>{" "}
          <bdi lang={language}>{title}</bdi>
        </h2>
        <p className="hint">
          {translate(marker === "SUP" ? "rules.status.suppressed" : "rules.status.future", {
            date: formatDate(appliesFrom, locale),
          })}
        </p>
      </div>
      {(markdown || redline) && <MissingLanguage {...{ wanted, translate }} shown={language} />}
      {announced.unverified && <p className="notice caution">{translate("document.unverified")}</p>}
      {announced.reconstructed && (
        <p className="notice caution">{translate("document.reconstructed")}</p>
      )}
      {changed && <p className="notice">{changed}</p>}
      {markdown && redline && <h3>{translate("papers.asApproved")}</h3>}
      {markdown && (
        <CleanText
          tree={treeOf(markdown)}
          scope={rule}
          headingLevel={redline ? 3 : 2}
          marginOf={(address) => {
            const tag = changes.has(address) && `(${changes.get(address)} ${announced.reference})`;
            return tag ? { href: `${path}#${anchorOf(address)}`, label: name, tag } : undefined;
          }}
          {...{ language, translate }}
        />
      )}
      {redline && (
        <>
          <h3>{translate("papers.whatChanged")}</h3>
          <RedlineView
            {...{ redline, language, translate }}
            scope={`${rule}-changes`}
            headingLevel={3}
          />
        </>
      )}
    </section>
  );
}
