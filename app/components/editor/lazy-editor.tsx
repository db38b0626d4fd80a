"use client";

import { type ReactNode, useEffect, useRef, useState } from "react";
import { directionOf } from "@/lib/text/language";
import styles from "./editor.module.css";
import type { EditorProps } from "./props";

type Loaded = typeof import("./editor");

/**
 * Fetches the editor's code when first shown. Until it comes, and without JavaScript or a
 * connection, the text is edited as Markdown in a plain text area.
 */
export function LazyEditor(props: EditorProps): ReactNode {
  const { value, onChange, language, label, compact, name } = props;
  const [loaded, setLoaded] = useState<Loaded>();
  const area = useRef<HTMLTextAreaElement>(null);
  const shown = useRef(value);

  useEffect(() => {
    import("./editor").then(setLoaded, reportError);
  }, []);
  // The text area is uncontrolled, so that what was typed before hydration survives it.
  useEffect(() => {
    if (area.current && value !== shown.current) area.current.value = value;
    shown.current = value;
  }, [value]);

  if (loaded) {
    const takeOver = (): { typed?: string; focused: boolean } | undefined => {
      if (!area.current) return undefined;
      // An untouched text area may be behind `value`, and must not put the older text back.
      const isTouched = area.current.value !== shown.current.replace(/\r\n?/g, "\n");
      const focused = area.current === document.activeElement;
      return { typed: isTouched ? area.current.value : undefined, focused };
    };
    return <loaded.Editor {...props} takeOver={takeOver} />;
  }
  return (
    <div className={styles.editor} data-compact={compact ? "" : undefined}>
      <textarea
        ref={area}
        className={styles.source}
        name={name}
        aria-label={label}
        lang={language}
        dir={directionOf(language)}
        defaultValue={value}
        onChange={(event) => onChange?.(event.target.value)}
      />
    </div>
  );
}
