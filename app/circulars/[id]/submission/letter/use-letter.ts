import { useEffect, useRef, useState } from "react";
import { useTranslate } from "@/app/components/messages";
import type { ActionResult } from "@/app/server/act";
import { limits } from "@/lib/procedure/limits";
import type { UnsentLetter, UnsentLetters } from "@/lib/records/unsent-letter";
import { abandonUploadAction, removeOurLetterAction } from "./actions";

/** A file that was chosen here, and that the server does not hold whole. */
interface Chosen {
  readonly file: File;
  readonly sentBytes: number;
  readonly failure?: string;
}

interface LetterState extends UnsentLetters {
  readonly chosen?: Chosen;
  readonly removalFailure?: string;
  readonly upload: (file: File) => void;
  /** Stops the upload, or gives up the one that failed. */
  readonly abandon: (file: File) => Promise<void>;
  readonly remove: (id: string) => Promise<void>;
}

export function useLetter(circular: string, path: string, stored: UnsentLetters): LetterState {
  const translate = useTranslate();
  const [held, setHeld] = useState(stored);
  const [chosen, setChosen] = useState<Chosen>();
  const [removalFailure, setRemovalFailure] = useState<string>();
  const underWay = useRef<XMLHttpRequest>(undefined);

  const isUploading = chosen !== undefined && !chosen.failure;
  useEffect(() => {
    if (!isUploading) return undefined;
    const ask = (event: Event): void => event.preventDefault();
    window.addEventListener("beforeunload", ask);
    return () => window.removeEventListener("beforeunload", ask);
  }, [isUploading]);

  async function show(removal: Promise<ActionResult<UnsentLetters>>): Promise<void> {
    const result = await removal.catch(() => undefined);
    if (result?.value) setHeld(result.value);
    setRemovalFailure(result ? result.failure?.message : translate("frame.notReached"));
  }

  const remove = (id: string): Promise<void> => show(removeOurLetterAction(circular, id));

  async function abandon(file: File): Promise<void> {
    underWay.current?.abort();
    await show(abandonUploadAction(circular, file.name));
    setChosen((since) => (since?.file === file ? undefined : since));
  }

  function upload(file: File): void {
    underWay.current?.abort();
    setRemovalFailure(undefined);
    const fail = (failure: string): void => setChosen({ file, sentBytes: 0, failure });
    const limit = limits.uploadMegabytes;
    if (file.size > limit * 2 ** 20) return fail(translate("frame.fileTooLarge", { limit }));
    // Unlike fetch, it tells how much has gone.
    const request = new XMLHttpRequest();
    request.open("PUT", `${path}?${new URLSearchParams({ name: file.name })}`);
    request.responseType = "json";
    request.upload.onprogress = ({ loaded }) => setChosen({ file, sentBytes: loaded });
    request.onerror = () => fail(translate("letter.brokeOff"));
    request.onload = () => {
      const { value, failure }: Partial<ActionResult<UnsentLetter>> = request.response ?? {};
      if (!value) return fail(failure?.message ?? translate("letter.brokeOff"));
      setHeld({ letter: value });
      setChosen(undefined);
    };
    underWay.current = request;
    setChosen({ file, sentBytes: 0 });
    request.send(file);
  }

  return { ...held, chosen, removalFailure, upload, abandon, remove };
}
