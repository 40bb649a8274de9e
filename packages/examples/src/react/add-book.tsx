import { useMutation, useQueryClient } from "@tanstack/react-query";
import { keyOf } from "endpoints-ts/query";
import type { ReactNode, SubmitEvent } from "react";
import { queries } from "./queries.js";

export function AddBook({ onAdded }: { readonly onAdded: (id: number) => void }): ReactNode {
  const cache = useQueryClient();
  const add = useMutation({
    ...queries.books.add.mutationOptions(),
    onSuccess: () => cache.invalidateQueries({ queryKey: keyOf(queries.books.list) }),
  });

  function submit(event: SubmitEvent<HTMLFormElement>): void {
    event.preventDefault();
    const form = event.currentTarget;
    const field = (name: string): string => String(new FormData(form).get(name)).trim();
    const draft = {
      title: field("title"),
      year: field("year") ? Number(field("year")) : undefined,
      tags: field("tags")
        .split(/\s*,\s*/)
        .filter(Boolean),
    };
    add.mutate(draft, {
      onSuccess(answer) {
        if (answer.status !== 201) return;
        form.reset();
        onAdded(answer.body.id);
      },
    });
  }

  // A declared 409 is a value; anything that the description does not allow is an error.
  const problem = add.data?.status === 409 ? add.data.body : add.error?.messages.join("; ");
  return (
    <form aria-label="Add a book" onSubmit={submit}>
      <h2>Add a book</h2>
      <label>
        Title <input name="title" />
      </label>
      <label>
        Year <input name="year" type="number" />
      </label>
      <label>
        Tags <input name="tags" placeholder="novel, sea" />
      </label>
      <button type="submit" disabled={add.isPending}>
        Add
      </button>
      {problem && <p role="alert">{problem}</p>}
    </form>
  );
}
