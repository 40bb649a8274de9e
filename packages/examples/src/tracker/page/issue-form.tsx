import { useMutation, useQuery } from "@tanstack/react-query";
import { type FormErrors, formErrors } from "endpoints-ts/client";
import type { ReactNode, SubmitEvent } from "react";
import { Alert, Field } from "./field.js";
import { type ProjectParams, queries, refreshIssues } from "./queries.js";

export function IssueForm({ params }: { readonly params: ProjectParams }): ReactNode {
  const members = useQuery(queries.org.members.list.queryOptions({ org: params.org }));
  const create = useMutation({
    ...queries.org.issues.create.mutationOptions(),
    onSuccess: refreshIssues,
  });

  function submit(event: SubmitEvent<HTMLFormElement>): void {
    event.preventDefault();
    const element = event.currentTarget;
    const data = new FormData(element);
    const draft = {
      title: String(data.get("title")),
      description: String(data.get("description")),
      assignee: data.get("assignee") ? Number(data.get("assignee")) : null,
    };
    create.mutate([params, draft], { onSuccess: () => element.reset() });
  }

  // The schema's messages come by field. What only the server can know comes as a typed failure.
  function errors(): FormErrors {
    switch (create.error?.failure?.name) {
      case "titleTaken":
        return { fields: { title: ["Another issue has this title"] }, form: [] };
      case "noAssignee":
        return { fields: { assignee: ["This person is no longer a member"] }, form: [] };
      default:
        return formErrors(create.error);
    }
  }

  const { fields, form } = errors();
  return (
    <form aria-label="New issue" onSubmit={submit}>
      <h2>New issue</h2>
      <Field label="Title" errors={fields.title}>
        {(control) => <input {...control} name="title" />}
      </Field>
      <Field label="Description" errors={fields.description}>
        {(control) => <textarea {...control} name="description" rows={4} />}
      </Field>
      <Field label="Assignee" errors={fields.assignee}>
        {(control) => (
          <select {...control} name="assignee">
            <option value="">Nobody</option>
            {members.data?.map(({ id, name }) => (
              <option key={id} value={id}>
                {name}
              </option>
            ))}
          </select>
        )}
      </Field>
      <button type="submit" disabled={create.isPending}>
        Open issue
      </button>
      <Alert messages={form} />
    </form>
  );
}
