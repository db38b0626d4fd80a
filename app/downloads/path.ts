import { withQuery } from "@/app/paths";
import { type ExportTarget, valuesOf } from "@/lib/services/exports/kinds";

export function downloadPath(
  target: ExportTarget,
  query?: Parameters<typeof withQuery>[1],
): string {
  const segments = [target.kind, ...valuesOf(target)].map(encodeURIComponent);
  return withQuery(`/downloads/${segments.join("/")}`, query);
}
