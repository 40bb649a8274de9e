import { MutationCache, QueryCache, QueryClient } from "@tanstack/react-query";
import { ClientError, createClient } from "endpoints-ts/client";
import { createQueries, keyOf, type Queries } from "endpoints-ts/query";
import { api } from "../api/index.js";

// The browser keeps the session's cookie and sends it, so the client needs no credentials.
export const queries: Queries<typeof api> = createQueries(
  api,
  createClient(api, { baseUrl: "/api" }),
);

/** Asks again who is logged in, when another call finds that the session has ended. */
function onError(error: Error): void {
  const queryKey = queries.session.show.queryKey();
  const wasLoggedIn = cache.getQueryState(queryKey)?.status === "success";
  if (wasLoggedIn && error instanceof ClientError && error.status === 401) {
    void cache.invalidateQueries({ queryKey });
  }
}

export const cache: QueryClient = new QueryClient({
  queryCache: new QueryCache({ onError }),
  mutationCache: new MutationCache({ onError }),
  defaultOptions: {
    queries: {
      retry: (count, error) =>
        error instanceof ClientError && error.kind === "network" && count < 2,
    },
  },
});

/** The path of a project's issues. */
export interface ProjectParams {
  readonly org: string;
  readonly project: string;
}

export const refreshIssues = (): Promise<void> =>
  cache.invalidateQueries({ queryKey: keyOf(queries.org.issues) });
