import type { ReactNode } from "react";
import { currentWording } from "@/app/server/locale";
import { type Area, catalogues } from "@/lib/messages/catalogue";
import { MessagesProvider } from "./messages";

interface Props {
  readonly areas: readonly Area[];
  readonly children: ReactNode;
}

/** Sends the browser these areas of the catalogue. The `frame` area always goes. */
export async function WithMessages({ areas, children }: Props): Promise<ReactNode> {
  const { locale } = await currentWording();
  const sent = ["frame" as const, ...areas].map((area) => [area, catalogues[locale][area]]);
  return (
    <MessagesProvider locale={locale} messages={JSON.stringify(Object.fromEntries(sent))}>
      {children}
    </MessagesProvider>
  );
}
