import type { ReactNode } from "react";
import { currentWording } from "../server/locale";

export async function FeedLinks(): Promise<ReactNode> {
  const { locale, translate } = await currentWording();
  return (
    <>
      <a href={`/feeds/deadlines.ics?lang=${locale}`}>{translate("notices.feed.calendar")}</a>
      <a href={`/feeds/circulars.atom?lang=${locale}`}>{translate("notices.feed.atom")}</a>
    </>
  );
}
