import { skipToken, useMutation, useQuery } from "@tanstack/react-query";
import { Fragment, type ReactNode, useState } from "react";
import type { Account } from "../api/schemas.js";
import { Alert } from "./field.js";
import { IssueForm } from "./issue-form.js";
import { IssueList } from "./issue-list.js";
import { cache, queries } from "./queries.js";

interface ChoiceProps {
  readonly label: string;
  readonly among: readonly { slug: string; name: string }[] | undefined;
  readonly value: string | undefined;
  readonly onChange: (slug: string) => void;
}

function Choice({ label, among, value, onChange }: ChoiceProps): ReactNode {
  return (
    <select aria-label={label} value={value} onChange={(event) => onChange(event.target.value)}>
      {among?.map(({ slug, name }) => (
        <option key={slug} value={slug}>
          {name}
        </option>
      ))}
    </select>
  );
}

export function Workspace({ account }: { readonly account: Account }): ReactNode {
  const [orgSlug, chooseOrg] = useState<string>();
  const [projectSlug, chooseProject] = useState<string>();
  const org = account.orgs.find(({ slug }) => slug === orgSlug) ?? account.orgs[0];
  const projects = useQuery(
    queries.org.projects.list.queryOptions(org ? { org: org.slug } : skipToken),
  );
  const project = projects.data?.find(({ slug }) => slug === projectSlug) ?? projects.data?.[0];
  const params = org && project && { org: org.slug, project: project.slug };
  const logOut = useMutation({
    ...queries.session.logOut.mutationOptions(),
    onSuccess: () => cache.resetQueries(),
  });

  return (
    <>
      <nav>
        <Choice label="Organisation" among={account.orgs} value={org?.slug} onChange={chooseOrg} />
        <Choice
          label="Project"
          among={projects.data}
          value={project?.slug}
          onChange={chooseProject}
        />
        <Alert messages={(logOut.error ?? projects.error)?.messages} />
        <span>{account.name}</span>
        <button type="button" onClick={() => logOut.mutate()}>
          Log out
        </button>
      </nav>
      {params && (
        <Fragment key={`${params.org}/${params.project}`}>
          <IssueList params={params} />
          <IssueForm params={params} />
        </Fragment>
      )}
    </>
  );
}
