"use client";

import {
  unstable_isUnrecognizedActionError as isFromOtherBuild,
  unstable_rethrow as rethrowNavigation,
} from "next/navigation";
import {
  createContext,
  type ReactNode,
  type SubmitEvent,
  useContext,
  useRef,
  useState,
  useTransition,
} from "react";
import type { ActionResult, Failure } from "@/app/server/act";
import { useTranslate } from "../messages";
import { useHasScripts } from "../use-scripts";
import { ErrorSummary } from "./error-summary";
import { type Guard, useLeaveGuard } from "./use-leave-guard";

interface FormState {
  readonly pending: boolean;
  /** It must ask first, and cannot until the scripts have loaded. */
  readonly held?: boolean;
  readonly failure?: Failure;
}

const largestMegabytes = 25;

const FormContext = createContext<FormState>({ pending: false });

export function useFormState(): FormState {
  return useContext(FormContext);
}

/** For a form that is sent in the address: shows the failure that the page found. */
export function WithFailure({
  failure,
  children,
}: {
  readonly failure?: Failure;
  readonly children: ReactNode;
}): ReactNode {
  return (
    <FormContext value={{ pending: false, failure }}>
      {failure && <ErrorSummary failure={failure} />}
      {children}
    </FormContext>
  );
}

interface Props<Value> {
  readonly action: (form: FormData) => Promise<ActionResult<Value>>;
  /** Asked first, for what cannot be undone. */
  readonly confirm?: string;
  /** Only asks for a preview, which takes scripts to show. What was typed stays unsent. */
  readonly previews?: boolean;
  /** Empties the fields once it has worked. */
  readonly resets?: boolean;
  /** Said once it has worked, where the page shows no other sign of it. */
  readonly done?: string;
  /** Asks before the page is left with typing that was not sent. */
  readonly guarded?: Guard;
  readonly onDone?: (value: Value) => void;
  readonly className?: string;
  readonly children: ReactNode;
}

/** A form that keeps what was typed, whatever goes wrong, and says what did. */
export function ActionForm<Value>(props: Props<Value>): ReactNode {
  const { action, confirm, resets, done, guarded, onDone, className = "stack", children } = props;
  const needsScripts = Boolean(confirm ?? props.previews);
  const translate = useTranslate();
  const [failure, setFailure] = useState<Failure>();
  const [worked, setWorked] = useState(false);
  const element = useRef<HTMLFormElement>(null);
  const unsent = useLeaveGuard(element, guarded);
  const [pending, startTransition] = useTransition();
  const held = !useHasScripts() && needsScripts;

  function submit(event: SubmitEvent<HTMLFormElement>): void {
    event.preventDefault();
    if (pending || (confirm && !window.confirm(confirm))) return;
    const form = event.currentTarget;
    const fields = new FormData(form, event.nativeEvent.submitter);
    // Far past the limit, the server refuses the request before an action could say why.
    const [field] =
      [...fields].find(
        ([, value]) => value instanceof File && value.size > largestMegabytes * 2 ** 20,
      ) ?? [];
    if (field) {
      const message = translate("frame.fileTooLarge", { limit: largestMegabytes });
      return setFailure({ kind: "too-large", field, message });
    }
    startTransition(async () => {
      try {
        const result = await action(fields);
        setFailure(result.failure);
        setWorked(!result.failure);
        if (result.failure) return;
        unsent.current = Boolean(props.previews);
        if (resets) form.reset();
        onDone?.(result.value);
      } catch (error) {
        rethrowNavigation(error);
        setFailure({
          kind: "unavailable",
          message: translate(isFromOtherBuild(error) ? "frame.otherBuild" : "frame.notReached"),
        });
      }
    });
  }

  // `action` serves until the scripts have loaded.
  return (
    <form
      ref={element}
      onInput={() => setWorked(false)}
      action={action as never}
      onSubmit={submit}
      className={className}
      aria-busy={pending}
    >
      <FormContext value={{ pending, held, failure }}>
        {failure && <ErrorSummary failure={failure} />}
        {children}
        {needsScripts && <noscript className="hint">{translate("frame.needsScripts")}</noscript>}
        {done && (
          <p role="status" className="hint">
            {worked && !pending && done}
          </p>
        )}
      </FormContext>
    </form>
  );
}
