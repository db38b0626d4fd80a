import type { ReactNode } from "react";
import { ProblemPage } from "./components/frame/problem";
import { currentWording } from "./server/locale";

export default async function NotFound(): Promise<ReactNode> {
  const { translate } = await currentWording();
  return <ProblemPage title="frame.notFound" text={translate("frame.notFoundText")} />;
}
