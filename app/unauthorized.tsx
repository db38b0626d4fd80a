import type { ReactNode } from "react";
import { ProblemPage } from "./components/frame/problem";
import { SignInLink } from "./components/frame/session-buttons";
import { currentWording } from "./server/locale";

export default async function Unauthorized(): Promise<ReactNode> {
  const { translate } = await currentWording();
  return (
    <ProblemPage title="frame.signedOut" text={translate("frame.signedOutText")}>
      <SignInLink className="button primary" />
    </ProblemPage>
  );
}
