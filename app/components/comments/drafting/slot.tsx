"use client";

import type { ReactNode } from "react";
import { anchorOf } from "@/lib/formats/html/setting";
import type { UnsentContent } from "@/lib/services/submissions/comment";
import { addressInWords } from "@/lib/text/address-words";
import type { Language } from "@/lib/text/language";
import { ProvisionRowView, type ProvisionRow } from "../../document/provision-row";
import { useTranslate } from "../../messages";
import { useHasScripts } from "../../use-scripts";
import { placeInWords } from "../comment-subject";
import { Composer } from "./composer";
import { newId } from "./copies";
import { DraftCard } from "./draft-card";
import styles from "./drafting.module.css";
import { useDrafts } from "./drafts";

export interface Spot {
  readonly rule: string;
  readonly revisionId: string;
  readonly textLanguage: Language;
  /** The provisions of one entry. With `whole`, all that are shown: the Rule takes what they cannot. */
  readonly addresses: readonly string[];
  readonly whole?: boolean;
}

function isAt({ rule, revisionId, addresses, whole }: Spot, comment: UnsentContent): boolean {
  const placed = comment.revisionId === revisionId && addresses.includes(comment.provision ?? "");
  return whole ? comment.rule === rule && !placed : placed;
}

function CommentButton({
  spot,
  provision,
}: {
  readonly spot: Spot;
  readonly provision: string | null;
}): ReactNode {
  const translate = useTranslate();
  const { selected, locale, begin } = useDrafts();
  const { rule, revisionId, textLanguage, addresses } = spot;
  const quote =
    provision && selected?.anchor === anchorOf(addresses[0], rule) ? selected.words : null;
  const blank = { position: null, kind: null, text: "", proposedText: null };
  const content = { ...blank, rule, revisionId, provision, textLanguage, quote };
  const label = quote
    ? "commenting.onWords"
    : provision
      ? "commenting.onProvision"
      : "commenting.onRule";
  return (
    <button
      type="button"
      lang={locale}
      className={`button small ${quote ? "primary" : provision ? styles.quiet : ""} ${styles.comment}`}
      onMouseDown={(event) => event.preventDefault()}
      onClick={() => begin({ id: newId(), version: 0, content })}
    >
      {translate(label)}
      {provision && addresses.length > 1 && ` (${addressInWords(provision, translate)})`}
      <span className="visually-hidden">: {placeInWords(content, translate)}</span>
    </button>
  );
}

/** The administration's drafts on a provision or a Rule, and the button that starts one. */
export function DraftsAt({ spot }: { readonly spot: Spot }): ReactNode {
  const { drafts, open } = useDrafts();
  const here = drafts.filter(
    ({ comment }) => isAt(spot, comment) && !open.some(({ id }) => id === comment.id),
  );
  return (
    <>
      {here.map((draft) => (
        <DraftCard
          key={draft.comment.id}
          draft={draft}
          apart={spot.whole && draft.comment.provision !== null}
        />
      ))}
      {(spot.whole ? [null] : spot.addresses).map((provision) => (
        <CommentButton key={provision} {...{ spot, provision }} />
      ))}
    </>
  );
}

export function ComposersAt({ spot }: { readonly spot: Spot }): ReactNode {
  return useDrafts()
    .open.filter(({ content }) => isAt(spot, content))
    .map((editing) => <Composer key={editing.id} editing={editing} />);
}

interface RowsProps {
  readonly text: Omit<Spot, "addresses">;
  readonly rows: readonly ProvisionRow[];
}

/** Provisions with their drafts and buttons. Those need scripts anyway, so the server is spared drawing them. */
export function RowsToComment({ text, rows }: RowsProps): ReactNode {
  const hasScripts = useHasScripts();
  return rows.map((row) => {
    if (!hasScripts) return <ProvisionRowView key={row.id} row={row} />;
    const spot = { ...text, addresses: row.addresses };
    const aside = (
      <>
        {row.aside}
        <DraftsAt spot={spot} />
      </>
    );
    const below = (
      <>
        {row.below}
        <ComposersAt spot={spot} />
      </>
    );
    return <ProvisionRowView key={row.id} row={{ ...row, aside, below }} />;
  });
}
