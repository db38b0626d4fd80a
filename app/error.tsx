"use client";

import type { ReactNode } from "react";
import { useTranslate } from "./components/messages";

export default function Fault(): ReactNode {
  const translate = useTranslate();
  return (
    <div className="narrow stack">
      <title>{translate("frame.fault")}</title>
      <h1>{translate("frame.fault")}</h1>
      <p>{translate("frame.faultText")}</p>
      <p>
        <button type="button" className="button primary" onClick={() => window.location.reload()}>
          {translate("frame.tryAgain")}
        </button>
      </p>
    </div>
  );
}
