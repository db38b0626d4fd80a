import "@fontsource-variable/source-sans-3";
import "@fontsource-variable/source-serif-4";
import "@fontsource-variable/source-serif-4/wght-italic.css";
import "temml/dist/Temml-Local.css";
import "./styles/tokens.css";
import "./styles/base.css";
import "./styles/frame.css";
import "./styles/controls.css";
import "./styles/panels.css";
import "./styles/reading.css";
import type { ReactNode } from "react";
import { spokenCues } from "@/lib/formats/html/entry";
import { documentStyles } from "@/lib/formats/html/styles";
import { sha256 } from "@/lib/store/hash";
import { directionOf } from "@/lib/text/language";
import { Masthead } from "./components/frame/masthead";
import { WithMessages } from "./components/with-messages";
import { FeedLinks } from "./feeds/feed-links";
import { currentContext } from "./server/context";
import { currentWording } from "./server/locale";

const documentStylesPath = `/document.css?${sha256(documentStyles).slice(0, 12)}`;

export default async function Layout({
  children,
}: {
  readonly children: ReactNode;
}): Promise<ReactNode> {
  const { locale, translate } = await currentWording();
  const { actor } = await currentContext();
  return (
    <html lang={locale} dir={directionOf(locale)}>
      <body style={spokenCues({ translate })}>
        <link rel="stylesheet" href={documentStylesPath} precedence="document" />
        <WithMessages areas={[]}>
          <Masthead actor={actor} />
          <main id="content" className="width">
            {children}
          </main>
          <footer className="width colophon actions">
            <span className="grows">{translate("frame.colophon")}</span>
            <FeedLinks />
          </footer>
        </WithMessages>
      </body>
    </html>
  );
}
