import { useMutation, useQuery } from "@tanstack/react-query";
import { formErrors } from "endpoints-ts/client";
import type { ReactNode } from "react";
import type { Issue } from "../api/schemas.js";
import { Alert } from "./field.js";
import { type ProjectParams, queries, refreshIssues } from "./queries.js";

interface Props {
  readonly params: ProjectParams;
  readonly issue: Issue;
}

export function IssueRow({ params, issue }: Props): ReactNode {
  const members = useQuery({
    ...queries.org.members.list.queryOptions({ org: params.org }),
    refetchOnMount: false,
  });
  const update = useMutation({
    ...queries.org.issues.update.mutationOptions(),
    onSuccess: refreshIssues,
  });
  const remove = useMutation({
    ...queries.org.issues.remove.mutationOptions(),
    onSuccess: refreshIssues,
  });

  const ids = { ...params, number: issue.number };
  const isOpen = issue.state === "open";
  const assignee = members.data?.find(({ id }) => id === issue.assignee);
  const failure = remove.error?.failure;
  return (
    <li className={issue.state}>
      <span className="title">{issue.title}</span>
      <button
        type="button"
        onClick={() => update.mutate([ids, { state: isOpen ? "closed" : "open" }])}
      >
        {isOpen ? "Close" : "Reopen"}
      </button>
      <button type="button" onClick={() => remove.mutate(ids)}>
        Delete
      </button>
      <p>
        #{issue.number}, opened on{" "}
        {issue.createdAt.toLocaleDateString(undefined, { dateStyle: "long" })}
        {assignee && `, for ${assignee.name}`}
        {issue.description && `\n${issue.description}`}
      </p>
      <Alert
        messages={
          failure?.name === "denied"
            ? [`Deleting takes the ${failure.value.needs} role`]
            : formErrors(remove.error ?? update.error).form
        }
      />
    </li>
  );
}
