"use client";

import { type ReactNode, useEffect, useState } from "react";
import type { UnsentContent } from "@/lib/services/submissions/comment";
import type { StartingText } from "@/lib/services/submissions/starting-text";
import { LazyEditor } from "../../editor/lazy-editor";
import { useTranslate } from "../../messages";
import { startingTextAction } from "./actions";

export interface FieldsProps {
  readonly circular: string;
  readonly content: UnsentContent;
  readonly onChange: (change: Partial<UnsentContent>) => void;
}

const ways = ["change", "delete", "add", "keep"] as const;

type Way = (typeof ways)[number];

function wayOf(proposedText: string, { circulated, inForce }: StartingText): Way {
  if (proposedText === inForce && inForce !== circulated) return "keep";
  return proposedText === "" ? "delete" : "change";
}

/** Each way of proposing ends in one thing: the text that should stand in the provision's place. */
export function ProposalFields({ circular, content, onChange }: FieldsProps): ReactNode {
  const translate = useTranslate();
  const { rule, revisionId, provision, position, proposedText, textLanguage } = content;
  const [start, setStart] = useState<StartingText>();
  const [problem, setProblem] = useState<string>();
  const [chosen, setChosen] = useState<Way>();
  // What was typed each way comes back when that way is chosen again.
  const [changed, setChanged] = useState(proposedText || undefined);
  const [added, setAdded] = useState("");
  const [attempt, setAttempt] = useState(0);

  useEffect(() => {
    const place = { rule, revisionId, provision, language: textLanguage ?? "en" };
    startingTextAction(circular, place).then(
      ({ value, failure }) => (value ? setStart(value) : setProblem(failure?.message)),
      () => setProblem(translate("frame.notReached")),
    );
  }, [circular, rule, revisionId, provision, textLanguage, attempt, translate]);

  const way = proposedText === null || !start ? undefined : (chosen ?? wayOf(proposedText, start));
  const withAdded = (text: string): string => [start?.circulated, text].filter(Boolean).join("\n");

  function choose(next: Way, { circulated, inForce, language }: StartingText): void {
    setChosen(next);
    if (next === way) return onChange({ proposedText: null });
    const texts = {
      change: changed ?? (circulated || inForce),
      delete: "",
      add: withAdded(added),
      keep: inForce,
    };
    onChange({
      proposedText: texts[next],
      textLanguage: language,
      position: position === "oppose" ? position : "amend",
    });
  }
  function type(text: string): void {
    setChosen(way);
    (way === "add" ? setAdded : setChanged)(text);
    onChange({ proposedText: way === "add" ? withAdded(text) : text });
  }

  const offered = ways.filter((each) => {
    if (!start || each === way || each === "change") return true;
    if (each === "keep") return start.inForce !== start.circulated;
    return start.circulated !== "" && (each === "delete" || provision !== null);
  });
  return (
    <fieldset className="field">
      <legend>{translate("commenting.propose")}</legend>
      <div className="stack tight">
        <div className="actions">
          {offered.map((each) => (
            <button
              key={each}
              type="button"
              className={each === way ? "button small primary" : "button small"}
              aria-pressed={each === way}
              disabled={!start}
              onClick={() => start && choose(each, start)}
            >
              {translate(`commenting.way.${each}`)}
            </button>
          ))}
          {way && (
            <button
              type="button"
              className="link small"
              onClick={() => onChange({ proposedText: null })}
            >
              {translate("commenting.way.none")}
            </button>
          )}
        </div>
        {problem && !start && (
          <p className="hint" role="alert">
            {problem}{" "}
            <button type="button" className="link" onClick={() => setAttempt(attempt + 1)}>
              {translate("frame.tryAgain")}
            </button>
          </p>
        )}
        {start && (way === "change" || way === "add") && (
          <LazyEditor
            key={way}
            compact
            language={start.language}
            label={translate(way === "add" ? "commenting.addedText" : "commenting.proposedText")}
            value={way === "add" ? added : (proposedText ?? "")}
            onChange={type}
          />
        )}
      </div>
    </fieldset>
  );
}
