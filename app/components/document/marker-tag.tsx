import type { ReactNode } from "react";
import type { Translate } from "@/lib/messages/translator";
import type { Marker } from "@/lib/redline/redline";

export function MarkerTag({
  marker,
  translate,
}: {
  readonly marker: Marker;
  readonly translate: Translate;
}): ReactNode {
  return (
    <abbr className="tag" dir="ltr" title={translate(`document.marker.${marker}`)}>
      {marker}
    </abbr>
  );
}
