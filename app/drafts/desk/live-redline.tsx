import { memo, type MouseEvent, type ReactNode, useDeferredValue, useEffect, useRef } from "react";
import { MarkerTag } from "@/app/components/document/marker-tag";
import { RedlineView } from "@/app/components/document/redline-view";
import { useTranslate } from "@/app/components/messages";
import { anchorOf } from "@/lib/formats/html/setting";
import type { DeskSession } from "./session";
import { useDesk } from "./use-desk";

interface Props {
  readonly session: DeskSession;
  readonly cursor?: number;
  readonly goTo: (block: number) => void;
}

const Redline = memo(RedlineView);

/** Follows the cursor, and leads back to the editor. */
export function LiveRedline({ session, cursor, goTo }: Props): ReactNode {
  const translate = useTranslate();
  const examined = useDeferredValue(useDesk(session, (state) => state.examined));
  const view = useRef<HTMLDivElement>(null);
  const analysis = examined?.analysis;
  const entry = analysis?.redline.entries.findIndex(({ after }) => after.includes(cursor ?? -1));
  const address = analysis?.places[entry ?? -1]?.address;

  useEffect(() => {
    const row = address && document.getElementById(anchorOf(address));
    const scroller = view.current?.parentElement;
    if (!row || !scroller || row.closest("details:not([open])")) return;
    const [own, frame] = [row.getBoundingClientRect(), scroller.getBoundingClientRect()];
    const bottom = Math.min(frame.bottom, window.innerHeight);
    if (own.top < frame.top || own.top > bottom - 48)
      scroller.scrollTop += own.top - frame.top - 48;
  }, [address, analysis]);

  if (!examined || !analysis) return <p className="hint">{translate("desk.comparing")}</p>;
  const { redline, marker, places } = analysis;
  const { rule, language, former, source, revises } = examined.baseline;

  function leadToEditor({ target }: MouseEvent): void {
    const id = target instanceof Element ? target.closest(".provision")?.id : undefined;
    const block =
      redline.entries[places.findIndex((place) => anchorOf(place.address) === id)]?.after[0];
    if (block !== undefined) goTo(block);
  }

  return (
    <div ref={view} className="stack" onDoubleClick={leadToEditor}>
      <p>
        <MarkerTag marker={marker} translate={translate} /> {translate("terms.rule", { rule })}
      </p>
      {marker === "NOC" && <p className="hint">{translate("desk.noChangeYet")}</p>}
      {source && revises && former === undefined && (
        <p className="hint">{translate("desk.noFormer")}</p>
      )}
      <Redline {...{ redline, language, translate }} headingLevel={1} />
    </div>
  );
}
