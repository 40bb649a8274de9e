import { useInfiniteQuery } from "@tanstack/react-query";
import { type ReactNode, useState } from "react";
import { PAGE_SIZE } from "../bookshelf/api.js";
import { queries } from "./queries.js";

interface Props {
  readonly selected: number | undefined;
  readonly onSelect: (id: number) => void;
}

export function BookList({ selected, onSelect }: Props): ReactNode {
  const [tag, setTag] = useState<string>();
  const list = useInfiniteQuery(
    queries.books.list.infiniteQueryOptions({
      args: (page) => [{ page, tag: tag === undefined ? [] : [tag] }],
      initialPageParam: 1,
      getNextPageParam: (books, _, page) => (books.length === PAGE_SIZE ? page + 1 : undefined),
    }),
  );
  const books = list.data?.pages.flat();
  return (
    <section aria-label="Books">
      <h2>{tag === undefined ? "All books" : `Tagged ${tag}`}</h2>
      {list.error && <p role="alert">{list.error.messages.join("; ")}</p>}
      {list.isPending && <p>Loading…</p>}
      {books?.length === 0 && <p>No books here.</p>}
      <ul>
        {books?.map((book) => (
          <li key={book.id} aria-current={book.id === selected}>
            <button type="button" className="title" onClick={() => onSelect(book.id)}>
              {book.title}
            </button>
            {[...new Set(book.tags)].map((name) => (
              <button type="button" className="tag" key={name} onClick={() => setTag(name)}>
                {name}
              </button>
            ))}
          </li>
        ))}
      </ul>
      <footer>
        {list.hasNextPage && (
          <button type="button" disabled={list.isFetching} onClick={() => list.fetchNextPage()}>
            Show more
          </button>
        )}
        {tag !== undefined && (
          <button type="button" onClick={() => setTag(undefined)}>
            Show all books
          </button>
        )}
      </footer>
    </section>
  );
}
