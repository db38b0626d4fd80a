import type { ReactNode } from "react";
import { Problem } from "./components/frame/problem";
import { currentWording } from "./server/locale";

export default async function Forbidden(): Promise<ReactNode> {
  const { translate } = await currentWording();
  return <Problem title="frame.forbidden" text={translate("frame.forbiddenText")} />;
}
