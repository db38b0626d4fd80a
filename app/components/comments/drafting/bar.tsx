"use client";

import type { ReactNode } from "react";
import { useTranslate } from "../../messages";
import { ourSubmissionPath } from "@/app/paths";
import { type Clock, Countdown } from "./countdown";
import styles from "./drafting.module.css";
import { useDrafts } from "./drafts";

interface Props extends Clock {
  /** The receipt of the administration's standing submission. */
  readonly receipt?: string;
  readonly submits: boolean;
}

/** Stays in sight while the circular is read: the time left, and what has not been sent. */
export function Bar({ receipt, submits, ...clock }: Props): ReactNode {
  const translate = useTranslate();
  const { owner, drafts } = useDrafts();
  const count = drafts.filter(({ sent }) => !sent).length;
  const settled = receipt
    ? translate("commenting.receivedAs", { receipt })
    : translate("commenting.nothingYet");
  return (
    <section
      className={`actions screen-only ${styles.bar}`}
      data-unsent={count > 0 || undefined}
      aria-label={translate("commenting.ours")}
    >
      <p className="grows">
        <strong role="status">
          {count > 0 ? translate("commenting.unsentCount", { count }) : settled}
        </strong>{" "}
        <Countdown {...clock} />
      </p>
      <a
        className={count > 0 ? "button primary" : "button"}
        href={ourSubmissionPath(owner.circular)}
      >
        {translate(count > 0 && submits ? "commenting.reviewAndSubmit" : "commenting.ours")}
      </a>
    </section>
  );
}
