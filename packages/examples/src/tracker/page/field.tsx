import { type AriaAttributes, type ReactNode, useId } from "react";

type Messages = readonly string[] | undefined;

export function Alert({
  id,
  messages,
}: {
  readonly id?: string;
  readonly messages: Messages;
}): ReactNode {
  if (!messages?.length) return null;
  return (
    <p id={id} role="alert">
      {messages.join(". ")}
    </p>
  );
}

interface Props {
  readonly label: string;
  readonly errors: Messages;
  readonly children: (attributes: AriaAttributes & { id: string }) => ReactNode;
}

/** A control with its label, and its errors below it. */
export function Field({ label, errors, children }: Props): ReactNode {
  const id = useId();
  const errorsId = `${id}-errors`;
  return (
    <div className="field">
      <label htmlFor={id}>{label}</label>
      {children(errors ? { id, "aria-invalid": true, "aria-describedby": errorsId } : { id })}
      <Alert id={errorsId} messages={errors} />
    </div>
  );
}
