/** The few controls that every screen is made of. */

import type { ComponentChildren } from "preact";
import { useState } from "preact/hooks";

interface Children {
  children?: ComponentChildren;
}

interface ButtonProps extends Children {
  /** Without `onClick`, the button submits its form. */
  onClick?: () => unknown;
  tone?: "primary" | "life" | "quiet" | false;
  pressed?: boolean;
  disabled?: boolean;
  /** What a screen reader says, where the words on it need their surroundings. */
  label?: string;
}

export function Button({ onClick, tone, pressed, disabled, label, children }: ButtonProps) {
  return (
    <button
      type={onClick ? "button" : "submit"}
      class={`button ${tone || ""}`}
      aria-pressed={pressed}
      aria-label={label}
      disabled={disabled}
      onClick={onClick && (() => onClick())}
    >
      {children}
    </button>
  );
}

/** A grid of buttons. */
export function Choices({ narrow, children }: Children & { narrow?: boolean }) {
  return <div class={`choices ${narrow ? "narrow" : ""}`}>{children}</div>;
}

interface PickProps<T> {
  options: readonly T[];
  onPick: (option: T) => unknown;
  picked?: (option: T) => boolean;
  name?: (option: T) => string;
  narrow?: boolean;
}

/** A button for each option. With `picked`, they show which are chosen. */
export function Pick<T>({
  options,
  onPick,
  picked,
  name = String,
  narrow,
  children,
}: PickProps<T> & Children) {
  return (
    <Choices narrow={narrow}>
      {options.map((option) => (
        <Button key={name(option)} pressed={picked?.(option)} onClick={() => onPick(option)}>
          {name(option)}
        </Button>
      ))}
      {children}
    </Choices>
  );
}

export function Section({
  title,
  children,
  ...rest
}: Children & { title: string; class?: string }) {
  return (
    <section class={`stack ${rest.class ?? ""}`} aria-label={title}>
      <h2 class="heading">{title}</h2>
      {children}
    </section>
  );
}

interface RowProps extends Children {
  title: ComponentChildren;
  note?: ComponentChildren;
  /** Makes the whole row a button, so its children must not be buttons. */
  onClick?: () => unknown;
}

export function Row({ title, note, onClick, children }: RowProps) {
  const content = (
    <>
      <span class={`grow ${note ? "noted" : ""}`}>
        {title}
        {note && <small>{note}</small>}
      </span>
      {children}
    </>
  );
  return onClick ? (
    <button type="button" class="row" onClick={() => onClick()}>
      {content}
    </button>
  ) : (
    <div class="row">{content}</div>
  );
}

/** `say` is for words to read out on the radio. */
export function Notice({ tone, children }: Children & { tone?: "warning" | "life" | "say" }) {
  return (
    <p class={`notice ${tone ?? ""}`} role={tone === "warning" ? "alert" : undefined}>
      {children}
    </p>
  );
}

interface FieldProps {
  label: string;
  value: string;
  /** Called after each key. */
  onInput?: (value: string) => unknown;
  /** Called on leaving the field, or on Enter. */
  onChange?: (value: string) => unknown;
  placeholder?: string;
  maxLength?: number;
  type?: "text" | "number" | "time" | "search";
}

export function Field({ label, value, onInput, onChange, maxLength = 200, ...rest }: FieldProps) {
  // While it is being typed in, another device's change must not overwrite it.
  const [typed, setTyped] = useState<string | null>(null);
  return (
    <label class="field">
      <span class="heading">{label}</span>
      <input
        {...(rest as { type?: "text" })}
        value={onInput ? value : (typed ?? value)}
        maxLength={maxLength}
        autocomplete="off"
        onInput={({ currentTarget }) => (onInput ?? setTyped)(currentTarget.value)}
        onChange={async ({ currentTarget }) => {
          await onChange?.(currentTarget.value);
          setTyped(null);
        }}
      />
    </label>
  );
}

interface EntryProps {
  label: string;
  action: string;
  /** Resolve to false to keep what was typed. */
  onSubmit: (text: string) => unknown;
  placeholder?: string;
  maxLength?: number;
}

/** A field with a button that takes what was typed. */
export function TextEntry({ action, onSubmit, ...field }: EntryProps) {
  const [text, setText] = useState("");
  const submit = async (event: Event) => {
    event.preventDefault();
    if (!text.trim()) return;
    setText("");
    if ((await onSubmit(text.trim())) === false) setText(text);
  };
  return (
    <form class="inline entry" onSubmit={submit}>
      <Field {...field} value={text} onInput={setText} />
      <Button>{action}</Button>
    </form>
  );
}

interface StepperProps {
  label: string;
  value: number;
  least?: number;
  onChange: (value: number) => unknown;
}

export function Stepper({ label, value, least = 0, onChange }: StepperProps) {
  return (
    <Row title={label}>
      <Button
        label={`${label}: one fewer`}
        disabled={value <= least}
        onClick={() => onChange(value - 1)}
      >
        −
      </Button>
      <output aria-label={label}>{value}</output>
      <Button label={`${label}: one more`} onClick={() => onChange(value + 1)}>
        +
      </Button>
    </Row>
  );
}

/** The whole numbers from one to the other. */
export const range = (from: number, to: number): number[] =>
  Array.from({ length: Math.max(to - from + 1, 0) }, (_, index) => from + index);

/** The list with the item added, or taken out if it was there. */
export const toggled = <T,>(list: T[], item: T): T[] =>
  list.includes(item) ? list.filter((other) => other !== item) : [...list, item];
