import { skipToken, useMutation, useQuery, useQueryClient } from "@tanstack/react-query";
import { keyOf } from "endpoints-ts/query";
import type { ReactNode } from "react";
import { queries } from "./queries.js";

export function BookDetails({ id }: { readonly id: number | undefined }): ReactNode {
  const cache = useQueryClient();
  const show = useQuery(queries.books.show.queryOptions(id ?? skipToken));
  const remove = useMutation({
    ...queries.books.remove.mutationOptions(),
    onSuccess: () => cache.invalidateQueries({ queryKey: keyOf(queries.books) }),
  });
  const book = show.data;
  const error = show.error ?? remove.error;
  return (
    <section aria-label="Details">
      <h2>{book?.title ?? "Details"}</h2>
      {id === undefined && <p>Choose a book.</p>}
      {show.isLoading && <p>Loading…</p>}
      {book === null && <p>This book is no longer on the shelf.</p>}
      {book && (
        <>
          <p>
            {book.year !== undefined && `Published in ${book.year}. `}
            Added on {book.addedAt.toLocaleDateString(undefined, { dateStyle: "long" })}.
          </p>
          <button type="button" disabled={remove.isPending} onClick={() => remove.mutate(book.id)}>
            Remove
          </button>
        </>
      )}
      {error && <p role="alert">{error.messages.join("; ")}</p>}
    </section>
  );
}
