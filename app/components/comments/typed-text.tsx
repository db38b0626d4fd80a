import type { ReactNode } from "react";
import type { Language } from "@/lib/text/language";

/** What a person wrote, as text, in its own language and direction. */
export function TypedText({
  text,
  language,
}: {
  readonly text: string;
  readonly language?: Language;
}): ReactNode {
  return (
    <p className="typed" lang={language} dir="auto">
      {text}
    </p>
  );
}
