import "@fontsource-variable/source-sans-3";
import "@fontsource-variable/source-serif-4";
import "@fontsource-variable/source-serif-4/wght-italic.css";
import "temml/dist/Temml-Local.css";
import "@/app/styles/tokens.css";
import "@/app/styles/base.css";
import "@/app/styles/controls.css";
import { StrictMode, useEffect, useState } from "react";
import { createRoot } from "react-dom/client";
import { LazyEditor } from "@/app/components/editor/lazy-editor";
import type { EditorProps } from "@/app/components/editor/props";
import { MessagesProvider } from "@/app/components/messages";
import { catalogues, type Locale } from "@/lib/messages/catalogue";

export type PageProps = Partial<EditorProps> & { locale?: Locale };

declare global {
  interface Window {
    /** Shows the editor, or changes its props. */
    show(props: PageProps): void;
    changes: string[];
    cursors: number[];
    submissions: number;
  }
}

function Page() {
  const [{ locale = "en", ...props }, setProps] = useState<PageProps>({});
  useEffect(() => {
    window.show = (changed) => setProps((former) => ({ ...former, ...changed }));
  }, []);
  const { editor, text } = catalogues[locale];
  return (
    <MessagesProvider locale={locale} messages={JSON.stringify({ editor, text })}>
      <form
        style={{ margin: "0.75rem" }}
        onSubmit={(event) => {
          event.preventDefault();
          window.submissions++;
        }}
      >
        {props.value !== undefined && (
          <LazyEditor
            language="en"
            label="Text"
            name="text"
            {...props}
            value={props.value}
            onChange={(value) => {
              window.changes.push(value);
              window.show({ value });
            }}
            onCursor={(index) => window.cursors.push(index)}
          />
        )}
        <button>Save</button>
      </form>
    </MessagesProvider>
  );
}

Object.assign(window, { changes: [], cursors: [], submissions: 0 });
createRoot(document.querySelector("main")!).render(
  <StrictMode>
    <Page />
  </StrictMode>,
);
