"use server";

import { refresh } from "next/cache";
import type { ReactNode } from "react";
import { type ActionResult, attempt } from "@/app/server/act";
import { fieldsOf, uploadOf } from "@/app/server/form-fields";
import { demand } from "@/lib/procedure/roles";
import { inWorker } from "@/lib/services/background/in-worker";

/** Answers with what was made of the file. */
export async function importWordAction(form: FormData): Promise<ActionResult<ReactNode>> {
  return attempt(async (context, { translate }) => {
    demand(context.actor, "comment");
    const { circular = "" } = fieldsOf(form);
    const { bytes } = await uploadOf(form, "file");
    const { older, guessed, warnings, ...counts } = await inWorker(
      "uploads",
      "importWord",
      context,
      circular,
      bytes,
    );
    refresh();
    return (
      <>
        <p className={counts.added > 0 ? "notice success" : "notice"}>
          {translate("commenting.word.read", counts)}{" "}
          {counts.comments > 0 && counts.added > 0 && translate("commenting.word.positions")}
        </p>
        {older && <p className="notice caution">{translate("commenting.word.older")}</p>}
        {guessed && (
          <p className="notice caution">{translate("commenting.word.guessed", counts)}</p>
        )}
        {warnings.map(({ key, values, near }, index) => (
          <p key={index} className="notice caution">
            {translate(key, values)} {near && <q dir="auto">{near}</q>}
          </p>
        ))}
      </>
    );
  });
}
