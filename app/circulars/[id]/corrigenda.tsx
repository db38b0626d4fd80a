import type { ReactNode } from "react";
import type { PageRequest } from "@/app/server/define-page";
import type { CircularView } from "@/lib/services/circulars/read";

interface Props {
  readonly request: PageRequest<"id">;
  readonly circular: CircularView;
}

export function Corrigenda(_props: Props): ReactNode {
  return null;
}
