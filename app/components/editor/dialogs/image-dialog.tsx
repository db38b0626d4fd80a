import { type ReactNode, useState } from "react";
import type { Note } from "@/lib/messages/translator";
import { useTranslate } from "../../messages";
import { insertInline, selectedNode, updateSelected } from "../commands/insert";
import { schema } from "../model/schema";
import { imageTypes, isEmbedded, readImage } from "../view/images";
import { Dialog, type DialogProps } from "./dialog";
import styles from "./dialog.module.css";

export function ImageDialog({ session, state }: DialogProps): ReactNode {
  const translate = useTranslate();
  const selected = selectedNode(state);
  const former = selected?.type === schema.nodes.image ? selected.attrs : undefined;
  const [url, setUrl] = useState<string>(former?.url ?? "");
  const [alt, setAlt] = useState<string>(former?.alt ?? "");
  const [problem, setProblem] = useState<Note>();

  async function choose(file: File | undefined): Promise<void> {
    if (!file) return;
    const image = await readImage(file);
    if (typeof image === "string") setUrl(image);
    setProblem(typeof image === "string" ? undefined : image);
  }

  const image = { url, alt };
  const command = former ? updateSelected(image) : insertInline(schema.nodes.image.create(image));
  return (
    <Dialog
      session={session}
      title={translate("editor.image")}
      command={url ? command : undefined}
      problem={problem && translate(problem.key, problem.values)}
    >
      <label>
        {translate("editor.imageFile")}
        <input
          type="file"
          accept={imageTypes.join(",")}
          onChange={(event) => void choose(event.target.files?.[0])}
        />
      </label>
      {isEmbedded(url) && (
        <div className={styles.preview}>
          <img src={url} alt={translate("editor.preview")} />
        </div>
      )}
      <label>
        {translate("editor.imageDescription")}
        <input value={alt} onChange={(event) => setAlt(event.target.value)} />
      </label>
    </Dialog>
  );
}
