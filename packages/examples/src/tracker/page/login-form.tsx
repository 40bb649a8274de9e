import { useMutation } from "@tanstack/react-query";
import { formErrors } from "endpoints-ts/client";
import type { ReactNode, SubmitEvent } from "react";
import { Alert, Field } from "./field.js";
import { cache, queries } from "./queries.js";

export function LoginForm(): ReactNode {
  const logIn = useMutation({
    ...queries.session.logIn.mutationOptions(),
    // What the cache holds was fetched for whoever was here before.
    onSuccess: () => cache.resetQueries(),
  });

  function submit(event: SubmitEvent<HTMLFormElement>): void {
    event.preventDefault();
    const data = new FormData(event.currentTarget);
    logIn.mutate({ email: String(data.get("email")), password: String(data.get("password")) });
  }

  const { fields, form } = formErrors(logIn.error);
  const isRefused = logIn.error?.failure?.name === "badLogin";
  return (
    <form aria-label="Log in" noValidate onSubmit={submit}>
      <h2>Log in</h2>
      <Field label="Email" errors={fields.email}>
        {(control) => <input {...control} name="email" type="email" autoComplete="username" />}
      </Field>
      <Field label="Password" errors={fields.password}>
        {(control) => (
          <input {...control} name="password" type="password" autoComplete="current-password" />
        )}
      </Field>
      <button type="submit" disabled={logIn.isPending}>
        Log in
      </button>
      <Alert messages={isRefused ? ["The email or the password is wrong"] : form} />
    </form>
  );
}
