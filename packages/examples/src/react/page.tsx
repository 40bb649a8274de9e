import { QueryClient, QueryClientProvider } from "@tanstack/react-query";
import { type ReactNode, useState } from "react";
import { createRoot } from "react-dom/client";
import { AddBook } from "./add-book.js";
import { BookDetails } from "./book-details.js";
import { BookList } from "./book-list.js";

function Bookshelf(): ReactNode {
  const [selected, select] = useState<number>();
  return (
    <>
      <header>
        <h1>Bookshelf</h1>
        <a href="/v1/docs">API docs</a>
      </header>
      <BookList selected={selected} onSelect={select} />
      <aside>
        <BookDetails id={selected} />
        <AddBook onAdded={select} />
      </aside>
    </>
  );
}

createRoot(document.body.appendChild(document.createElement("main"))).render(
  <QueryClientProvider client={new QueryClient()}>
    <Bookshelf />
  </QueryClientProvider>,
);
