"use client";

import { createContext, type ReactNode, useContext, useMemo } from "react";
import { createTranslator, type Messages, type Translate } from "@/lib/messages/translator";

const TranslateContext = createContext<Translate | undefined>(undefined);

interface Props {
  readonly locale: string;
  readonly messages: Messages;
  readonly children: ReactNode;
}

/** Hands client components the areas of the catalogue that they use. */
export function MessagesProvider({ locale, messages, children }: Props): ReactNode {
  const translate = useMemo(() => createTranslator(locale, messages), [locale, messages]);
  return <TranslateContext value={translate}>{children}</TranslateContext>;
}

export function useTranslate(): Translate {
  const translate = useContext(TranslateContext);
  if (!translate) throw new Error("useTranslate needs a MessagesProvider above it");
  return translate;
}
