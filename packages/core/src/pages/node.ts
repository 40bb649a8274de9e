/** Where a page's items are, and what says that it is the last. Each is a path in the body. */
interface PageFields {
  /** Left out where the body is the list. */
  readonly items?: string | undefined;
  /** A boolean that is false on the last page. */
  readonly more?: string | undefined;
}

/** How an endpoint pages, as `paged` was told. Of `cursor`, `offset`, `page` and `link`, one is set. */
export interface PagingNode extends PageFields {
  readonly kind: "paging";
  readonly cursor?: string | undefined;
  readonly next?: string | undefined;
  readonly last?: string | undefined;
  readonly offset?: string | undefined;
  readonly total?: string | undefined;
  readonly page?: string | undefined;
  readonly first?: number | undefined;
  readonly totalPages?: string | undefined;
  readonly link?: true | string | undefined;
}

/** The name of the parameter that says which page is wanted. Links need none. */
export const parameterNameOf = ({ cursor, offset, page }: PagingNode): string | undefined =>
  cursor ?? offset ?? page;
