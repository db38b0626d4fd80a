"use client";

import { type ComponentProps, type ReactNode, useId } from "react";
import { useFormState } from "./action-form";

interface Described {
  readonly name: string;
  readonly label: string;
  readonly hint?: string;
}

interface Control {
  readonly id: string;
  readonly name: string;
  readonly "aria-describedby": string;
  readonly "aria-invalid": boolean;
}

/** What is wrong with a field, or with an item of the list that it holds. */
function useFieldError(name: string): string | undefined {
  const { failure } = useFormState();
  const faults = failure ? [failure, ...(failure.others ?? [])] : [];
  return faults.find(({ field }) => `${field}.`.startsWith(`${name}.`))?.message;
}

/** A field's hint and error. Also for a group of checkboxes, or a control that lays itself out. */
export function FieldNotes({
  id,
  name,
  hint,
}: {
  id?: string;
  name: string;
  hint?: string;
}): ReactNode {
  const error = useFieldError(name);
  return (
    <span id={id}>
      {hint && <span className="hint">{hint}</span>}
      {error && <span className="field-error">{error}</span>}
    </span>
  );
}

function Field({
  name,
  label,
  hint,
  control,
}: Described & { control: (props: Control) => ReactNode }): ReactNode {
  const id = useId();
  const invalid = useFieldError(name) !== undefined;
  return (
    <div className="field">
      <label htmlFor={id}>{label}</label>
      <FieldNotes id={`${id}-notes`} name={name} hint={hint} />
      {control({ id, name, "aria-describedby": `${id}-notes`, "aria-invalid": invalid })}
    </div>
  );
}

export function Input({
  name,
  label,
  hint,
  ...rest
}: Described & ComponentProps<"input">): ReactNode {
  return <Field {...{ name, label, hint }} control={(props) => <input {...props} {...rest} />} />;
}

export function TextArea({
  name,
  label,
  hint,
  ...rest
}: Described & ComponentProps<"textarea">): ReactNode {
  return (
    <Field
      {...{ name, label, hint }}
      control={(props) => <textarea dir="auto" rows={4} {...props} {...rest} />}
    />
  );
}

export interface Option {
  readonly value: string;
  readonly label: string;
}

type Choosing = Described & { readonly options: readonly Option[] };

export function Select({
  name,
  label,
  hint,
  options,
  ...rest
}: Choosing & ComponentProps<"select">): ReactNode {
  const control = (props: Control): ReactNode => (
    <select {...props} {...rest}>
      {options.map((option) => (
        <option key={option.value} value={option.value}>
          {option.label}
        </option>
      ))}
    </select>
  );
  return <Field {...{ name, label, hint, control }} />;
}

interface Choice extends Choosing {
  readonly defaultValue?: string;
}

export function Radios({ name, label, hint, options, defaultValue }: Choice): ReactNode {
  const id = useId();
  return (
    <fieldset className="field" aria-describedby={id}>
      <legend>{label}</legend>
      <FieldNotes id={id} name={name} hint={hint} />
      <div className="choices">
        {options.map((option) => (
          <label key={option.value} className="choice">
            <input
              type="radio"
              name={name}
              value={option.value}
              defaultChecked={option.value === defaultValue}
            />
            {option.label}
          </label>
        ))}
      </div>
    </fieldset>
  );
}

export function Checkbox({
  label,
  ...rest
}: { readonly label: string } & ComponentProps<"input">): ReactNode {
  return (
    <label className="choice">
      <input type="checkbox" {...rest} />
      {label}
    </label>
  );
}

/** Shows that its form is at work. Primary unless given another class. */
export function Submit({
  className = "button primary",
  ...rest
}: ComponentProps<"button">): ReactNode {
  const { pending, held } = useFormState();
  return (
    <button
      type="submit"
      className={className}
      aria-disabled={pending}
      {...rest}
      disabled={held || rest.disabled}
    />
  );
}
