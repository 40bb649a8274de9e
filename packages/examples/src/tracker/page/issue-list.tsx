import { useQuery } from "@tanstack/react-query";
import type { ReactNode } from "react";
import { Alert } from "./field.js";
import { IssueRow } from "./issue-row.js";
import { type ProjectParams, queries } from "./queries.js";

export function IssueList({ params }: { readonly params: ProjectParams }): ReactNode {
  const list = useQuery(queries.org.issues.list.queryOptions(params));
  const issues = list.data;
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
    </section>
  );
}
