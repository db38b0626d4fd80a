import type { Translate } from "../messages/translator";

const part = /Att(\d+)-?|(para|dash|heading|table|formula|note) (\S+)|(\d\S*(?: \S+\))*)|\S+/g;

type Kind = "para" | "dash" | "heading" | "table" | "formula" | "note";

/** An address as people say it: `Att1-2.1 table 1` is "Attachment 1, § 2.1, table 1". */
export function addressInWords(address: string, translate: Translate): string {
  if (address.startsWith("former ")) {
    const words = addressInWords(address.slice("former ".length), translate);
    return translate("terms.address.former", { address: words });
  }
  const parts = [...address.matchAll(part)].map(([whole, attachment, kind, number, label]) => {
    if (attachment) return translate("terms.address.attachment", { number: attachment });
    if (kind) return translate(`terms.address.${kind as Kind}`, { number });
    return label ? `§\u00a0${label}` : whole;
  });
  return parts.join(", ").replaceAll(", (", " (");
}
