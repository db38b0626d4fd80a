import type { Translate } from "../../messages/translator";
import { survives } from "../../redline/resolve";
import type { Change } from "../../text/tree";

/** How a text is to be set. */
export interface HtmlSetting {
  readonly translate: Translate;
  /** Keeps the anchors of several texts on one page apart. */
  readonly scope?: string;
  /** The level of the heading that the text stands under. */
  readonly headingLevel?: number;
  /** Shows one side of a redline only. */
  readonly side?: "before" | "after";
  /** Leaves changes unmarked. */
  readonly clean?: boolean;
}

export function shows({ side }: HtmlSetting, change?: Change): boolean {
  return !side || survives({ change }, side === "before" ? "reject" : "accept");
}

/** The id of a provision on its page: `p-2.3-b`, or `9.27-p-2.3-b` within a circular. */
export function anchorOf(address: string, scope?: string): string {
  const slug = (text: string): string => text.replace(/[()]/g, "").trim().replace(/\s+/g, "-");
  return `${scope ? `${slug(scope)}-` : ""}p-${slug(address.replace(/ \((\d+)\)/g, "~$1"))}`;
}
