"use client";

import { createContext, type ReactNode, useContext } from "react";
import { createTranslator, type Translate } from "@/lib/messages/translator";

const TranslateContext = createContext<Translate | undefined>(undefined);

/** Each keeps the messages that it has compiled, from one page to the next. */
const translators = new Map<string, Translate>();

interface Props {
  readonly locale: string;
  /** `Messages`, as JSON: one string costs far less to send to the browser than hundreds. */
  readonly messages: string;
  readonly children: ReactNode;
}

/** Hands client components the areas of the catalogue that they use. */
export function MessagesProvider({ locale, messages, children }: Props): ReactNode {
  const translate = translators.get(messages) ?? createTranslator(locale, JSON.parse(messages));
  translators.set(messages, translate);
  return <TranslateContext value={translate}>{children}</TranslateContext>;
}

export function useTranslate(): Translate {
  const translate = useContext(TranslateContext);
  if (!translate) throw new Error("useTranslate needs a MessagesProvider above it");
  return translate;
}
