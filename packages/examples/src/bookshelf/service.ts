import { implement, type Service } from "endpoints-ts/server";
import { api, type Book, PAGE_SIZE } from "./api.js";

/** A service over an empty shelf that lives in memory. */
export function bookshelf(): Service {
  const books = new Map<number, Book>();
  let lastId = 0;
  return implement(api, {
    tags: { list: () => [...new Set([...books.values()].flatMap(({ tags }) => tags))].sort() },
    books: {
      list: ({ page, tag }) =>
        [...books.values()]
          .filter(({ tags }) => tag.every((wanted) => tags.includes(wanted)))
          .slice((page - 1) * PAGE_SIZE, page * PAGE_SIZE),
      show: (id) => books.get(id),
      add: (draft) => {
        if ([...books.values()].some(({ title }) => title === draft.title)) {
          return { status: 409, body: `"${draft.title}" is already on the shelf` };
        }
        const book = { ...draft, id: ++lastId, addedAt: new Date() };
        books.set(book.id, book);
        return { status: 201, body: book };
      },
      remove: (id) => {
        books.delete(id);
      },
    },
  });
}
