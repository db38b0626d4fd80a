"use client";

import type { ReactNode } from "react";
import { Composer } from "@/app/components/comments/drafting/composer";
import { DraftCard } from "@/app/components/comments/drafting/draft-card";
import { useDrafts } from "@/app/components/comments/drafting/drafts";

/** Every draft, each of which can be edited where it stands. `extras` go inside the cards, by id. */
export function DraftList({
  extras,
}: {
  readonly extras: ReadonlyMap<string, ReactNode>;
}): ReactNode {
  const { drafts, open } = useDrafts();
  const stored = new Map(drafts.map((draft) => [draft.comment.id, draft]));
  return [...new Set([...stored.keys(), ...open.map(({ id }) => id)])].map((id) => {
    const [draft, editing] = [stored.get(id), open.find((each) => each.id === id)];
    if (editing) return <Composer key={id} editing={editing} />;
    return (
      draft && (
        <DraftCard key={id} draft={draft} apart>
          {extras.get(id)}
        </DraftCard>
      )
    );
  });
}
