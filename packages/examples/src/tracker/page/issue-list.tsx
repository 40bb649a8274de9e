import { useInfiniteQuery } from "@tanstack/react-query";
import type { ReactNode } from "react";
import { Alert } from "./field.js";
import { IssueRow } from "./issue-row.js";
import { type ProjectParams, queries } from "./queries.js";

export function IssueList({ params }: { readonly params: ProjectParams }): ReactNode {
  const list = useInfiniteQuery(queries.org.issues.list.infiniteQueryOptions(params, { limit: 5 }));
  const issues = list.data?.pages.flatMap((page) => page.issues);
  return (
    <section aria-label="Issues">
      <h2>Issues</h2>
      <Alert messages={list.error?.messages} />
      {list.isPending && <p>Loading…</p>}
      {issues?.length === 0 && <p>This project has no issues.</p>}
      <ul>
        {issues?.map((issue) => (
          <IssueRow key={issue.number} params={params} issue={issue} />
        ))}
      </ul>
      {list.hasNextPage && (
        <button type="button" disabled={list.isFetching} onClick={() => list.fetchNextPage()}>
          Show more
        </button>
      )}
    </section>
  );
}
