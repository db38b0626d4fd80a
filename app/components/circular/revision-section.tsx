import type { ReactNode } from "react";
import { MethodLink } from "@/app/methods/method-link";
import { revisionAnchor, rulePath } from "@/app/paths";
import { currentWording } from "@/app/server/locale";
import type { View } from "@/lib/formats/html/entry";
import { formatDateChoice } from "@/lib/messages/dates";
import type { RevisionView } from "@/lib/records/revision-view";
import { type Place, placesOf } from "@/lib/redline/identity";
import { entryForReasons } from "@/lib/redline/reason-places";
import { isOmitted } from "@/lib/text/plain";
import { MarkerTag } from "../document/marker-tag";
import type { ProvisionRow } from "../document/provision-row";
import { type Annotation, RedlineView } from "../document/redline-view";
import { MissingLanguage } from "../document/switches";
import styles from "./circular.module.css";
import { DecisionNotice } from "./decision-notice";
import { Reasons } from "./reasons";
import { RevisionNotices } from "./revision-notices";

interface Props {
  readonly revision: RevisionView;
  readonly view?: View;
  /** The language that the reader asked for. */
  readonly wanted?: string;
  readonly annexTitle?: string;
  readonly actions?: ReactNode;
  readonly annotate?: (place: Place, index: number) => Annotation;
  readonly drawRows?: (rows: readonly ProvisionRow[]) => ReactNode;
  /** Between the heading and the text. */
  readonly children?: ReactNode;
}

/** One Rule of a circular: its marker, its redline and the Bureau's reasons. */
export async function RevisionSection(props: Props): Promise<ReactNode> {
  const { revision, view, wanted, annexTitle, actions, annotate, drawRows, children } = props;
  const { locale, translate } = await currentWording();
  const { rule, marker, language, redline, imported, decision } = revision;
  const places = placesOf(redline);
  const isUnknown = (index: number): boolean => {
    const { marker: computed, block } = redline.entries[index];
    const declaredUnchanged =
      isOmitted(block) || imported?.unchanged.includes(places[index].provision.section);
    return Boolean(imported) && revision.reconstructed && computed === "NOC" && !declaredUnchanged;
  };
  // Text that is in sight anyway is not parted from its heading, nor a legend from its table.
  const continues = (index: number): boolean =>
    index < places.length &&
    isUnknown(index) &&
    !["number", "attachment", "note"].includes(places[index].provision.kind) &&
    places[index].provision.section === places[index - 1].provision.section;
  const reasonsAt = revision.reasons.map(({ provision }) => {
    let entry = provision ? entryForReasons(redline, places, provision) : undefined;
    while (entry !== undefined && continues(entry + 1)) entry += 1;
    return entry;
  });
  const reasonsFor = (entry?: number): ReactNode => {
    const reasons = revision.reasons.filter((_reason, index) => reasonsAt[index] === entry);
    return reasons.length > 0 && <Reasons {...{ reasons, language, translate }} />;
  };
  const annotation = (place: Place, index: number): Annotation => {
    const unknown = isUnknown(index);
    const added = annotate?.(place, index);
    const below = reasonsFor(index);
    return {
      ...added,
      unknown,
      below: [below, added?.below].some(Boolean) && (
        <>
          {below}
          {added?.below}
        </>
      ),
      keep: added?.keep || unknown || Boolean(below),
    };
  };
  const dates = formatDateChoice(revision.effectiveDates, locale);
  const name = translate("terms.rule", { rule });
  return (
    <section
      id={revisionAnchor(rule)}
      className={`sheet stack ${styles.revision}`}
      aria-label={name}
    >
      <header className="actions apart">
        <div>
          <p className="eyebrow">
            {translate("terms.annex", { number: revision.annex })}
            {annexTitle && <bdi className={styles.date}>{annexTitle}</bdi>}
          </p>
          <h2>
            <MarkerTag marker={marker} translate={translate} />{" "}
            {marker === "ADD" ? name : <a href={rulePath(rule)}>{name}</a>}{" "}
            <bdi lang={language}>{revision.title}</bdi>
          </h2>
          <p className="muted small">
            {dates
              ? translate("document.appliesFrom", { dates })
              : translate("document.appliesOnApproval")}
          </p>
        </div>
        {actions && <div className="actions">{actions}</div>}
      </header>
      {decision && <DecisionNotice {...{ rule, decision, locale, translate }} />}
      {wanted && <MissingLanguage wanted={wanted} shown={language} translate={translate} />}
      <RevisionNotices revision={revision} translate={translate} />
      {reasonsFor(undefined)}
      <MethodLink rule={rule} translate={translate} />
      {children}
      <RedlineView
        {...{ redline, language, view, drawRows, translate }}
        scope={rule}
        headingLevel={2}
        annotate={annotation}
      />
    </section>
  );
}
