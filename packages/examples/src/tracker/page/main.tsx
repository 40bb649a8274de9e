import "./jitless.js";
import { QueryClientProvider, useQuery } from "@tanstack/react-query";
import type { ReactNode } from "react";
import { createRoot } from "react-dom/client";
import { Alert } from "./field.js";
import { LoginForm } from "./login-form.js";
import { cache, queries } from "./queries.js";
import { Workspace } from "./workspace.js";

function Content(): ReactNode {
  const { data, error } = useQuery({
    ...queries.session.show.queryOptions(),
    // Asking again while logged out would replace the form, and what was typed into it.
    refetchOnWindowFocus: ({ state }) => state.status === "success",
    refetchOnReconnect: false,
  });
  if (error?.status === 401) return <LoginForm />;
  if (data) return <Workspace account={data} />;
  return error ? <Alert messages={error.messages} /> : <p>Loading…</p>;
}

createRoot(document.body.appendChild(document.createElement("main"))).render(
  <QueryClientProvider client={cache}>
    <header>
      <h1>Tracker</h1>
      <a href="/api/docs">API docs</a>
    </header>
    <Content />
  </QueryClientProvider>,
);
