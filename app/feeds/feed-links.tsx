import type { ReactNode } from "react";
import { currentWording } from "../server/locale";

export async function FeedLinks(): Promise<ReactNode> {
  const { translate } = await currentWording();
  return (
    <>
      <a href="/feeds">{translate("notices.feed.calendar")}</a>
      <a href="/feeds#circulars">{translate("notices.feed.atom")}</a>
    </>
  );
}
