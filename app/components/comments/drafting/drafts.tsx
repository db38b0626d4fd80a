"use client";

import { useRouter } from "next/navigation";
import { createContext, type ReactNode, useContext, useEffect, useState } from "react";
import type { Language } from "@/lib/text/language";
import { type CopyOwner, type Editing, keptComments } from "./copies";
import type { DraftView } from "./draft-view";
import { type Selected, useSelectedWords } from "./selection";

interface Drafts {
  readonly owner: CopyOwner;
  readonly locale: Language;
  readonly drafts: readonly DraftView[];
  readonly open: readonly Editing[];
  readonly selected?: Selected;
  /** The comment whose form was last closed, so that the focus can go back to it. */
  readonly closed?: string;
  readonly begin: (editing: Editing) => void;
  readonly store: (draft: DraftView) => void;
  readonly close: (id: string, outcome?: "removed") => void;
}

const DraftsContext = createContext<Drafts | undefined>(undefined);

export function useDrafts(): Drafts {
  const drafts = useContext(DraftsContext);
  if (!drafts) throw new Error("useDrafts needs a DraftsProvider above it");
  return drafts;
}

interface Props extends Pick<Drafts, "owner" | "locale" | "drafts"> {
  /** Asks the server for the page again whenever a comment is finished or removed. */
  readonly refreshes?: boolean;
  readonly children: ReactNode;
}

/** An administration's drafts on one circular, and the forms that are open on them. */
export function DraftsProvider({
  owner,
  locale,
  drafts: given,
  refreshes,
  children,
}: Props): ReactNode {
  const router = useRouter();
  const [drafts, setDrafts] = useState(given);
  const [seen, setSeen] = useState(given);
  const [open, setOpen] = useState<readonly Editing[]>([]);
  const [closed, setClosed] = useState<string>();
  const selected = useSelectedWords();
  if (given !== seen) {
    setSeen(given);
    setDrafts(given);
  }

  const { circular, user } = owner;
  useEffect(() => {
    const timer = setTimeout(() =>
      setOpen((others) => (others.length > 0 ? others : keptComments({ circular, user }))),
    );
    return () => clearTimeout(timer);
  }, [circular, user]);

  const begin = (editing: Editing): void => setOpen((others) => [...others, editing]);
  const store = (draft: DraftView): void =>
    setDrafts((all) => {
      const index = all.findIndex(({ comment }) => comment.id === draft.comment.id);
      return index < 0 ? [...all, draft] : all.with(index, draft);
    });
  function close(id: string, outcome?: "removed"): void {
    setOpen((all) => all.filter((editing) => editing.id !== id));
    setClosed(id);
    if (outcome) setDrafts((all) => all.filter(({ comment }) => comment.id !== id));
    if (refreshes) router.refresh();
  }
  return (
    <DraftsContext value={{ owner, locale, drafts, open, selected, closed, begin, store, close }}>
      {children}
    </DraftsContext>
  );
}
