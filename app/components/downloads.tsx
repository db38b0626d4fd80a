import type { ReactNode } from "react";
import { downloadPath } from "@/app/downloads/path";
import { currentWording } from "@/app/server/locale";
import { exportKinds, type ExportTarget } from "@/lib/services/exports/kinds";
import styles from "./downloads.module.css";

interface Props {
  readonly target: ExportTarget;
  readonly lang?: string;
  readonly on?: string;
  readonly version?: string;
}

/** A menu of the files that a document comes as. It needs no script. */
export async function Downloads({ target, ...query }: Props): Promise<ReactNode> {
  const { translate } = await currentWording();
  const { kind } = target;
  const links = exportKinds[kind].formats.map((format) => {
    const name =
      kind === "rulebook" && format === "md"
        ? "folder"
        : kind.startsWith("editable")
          ? "editable"
          : format;
    return {
      label: translate(`exports.format.${name}`),
      href: downloadPath(target, { format, ...query }),
    };
  });
  if (kind === "circular" || kind === "draft") {
    const href = downloadPath(target, { format: "docx", full: "true", ...query });
    links.splice(1, 0, { label: translate("exports.format.full"), href });
  }
  return (
    <details className={`screen-only ${styles.downloads}`}>
      <summary className="button">{translate("exports.download")}</summary>
      <ul>
        {links.map(({ label, href }) => (
          <li key={href}>
            <a href={href} rel="nofollow">
              {label}
            </a>
          </li>
        ))}
      </ul>
    </details>
  );
}
