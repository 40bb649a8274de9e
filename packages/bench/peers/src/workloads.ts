export interface Order {
  id: number;
  status: "open" | "paid" | "sent";
  customer: { id: number; name: string; email: string };
  items: { sku: string; name: string; qty: number; price: number; gift: boolean }[];
  total: number;
  note?: string | undefined;
}

/** The text in the orders: plain, beyond ASCII, or in need of escaping. */
export const TEXTS = {
  plain: "Walnut desk lamp",
  accented: "Lámpara nogal 胡桃",
  escaped: 'A 12" lamp\nwalnut',
};

export function order(id: number, items: number, text: string = TEXTS.plain): Order {
  return {
    id,
    status: "paid",
    customer: { id: 7000 + id, name: `Customer ${id}`, email: `customer${id}@example.com` },
    items: Array.from({ length: items }, (_, at) => ({
      sku: `SKU-${1000 + id + at}`,
      name: `${text} ${at}`,
      qty: 1 + (at % 3),
      price: 19.99 + at,
      gift: at % 4 === 0,
    })),
    total: 120.5 + id,
    note: "Leave at the door",
  };
}

/**
 * Text from a database or a parser is in one piece. Text that was joined in the program takes the
 * newer `JSON.stringify` off its fast path, which would slow the baseline and flatter the others.
 */
const stored: <Value>(value: Value) => Value = structuredClone;

export const oneOrder: Order = stored(order(1, 10));
export const ordersOf = (text: string): Order[] =>
  stored(Array.from({ length: 100 }, (_, id) => order(id, 2, text)));
export const manyOrders: Order[] = ordersOf(
  TEXTS[(process.env.BENCH_TEXT ?? "plain") as keyof typeof TEXTS],
);

export const user = (
  id: number,
  page: number,
  active: boolean,
): { id: number; page: number; active: boolean; name: string } => ({
  id,
  page,
  active,
  name: "Customer",
});

export interface Row {
  id: string;
  title: string;
  createdAt: Date;
  updatedAt: Date;
  closedAt: Date | null;
  score: number;
  owner: { kind: "user"; id: number } | { kind: "team"; slug: string };
}

const row = (at: number): Row => ({
  id: `7c9e6679-7425-40de-944b-e07fc1f9${(0x1000 + 37 * at).toString(16)}`,
  title: at % 5 === 0 ? `Révision du café ${at}` : `Review of the order ${at}`,
  createdAt: new Date(1_750_000_000_000 + at * 987_654_321),
  updatedAt: new Date(1_790_000_000_000 + at * 123_456_789),
  closedAt: null,
  score: (at + 1) / 7,
  owner: at % 2 ? { kind: "user", id: 100 + at } : { kind: "team", slug: `team-${at}` },
});

export const rows: Row[] = stored(Array.from({ length: 50 }, (_, at) => row(at)));

const TOKEN = "a-token-of-the-benchmark";
const sessions = new Map([[TOKEN, { id: 7 }]]);

/** Every contender's verifier. */
export const sessionOf = async (token = ""): Promise<{ id: number } | undefined> =>
  sessions.get(token);

export const tokenIn = (authorization?: string): string | undefined =>
  authorization?.startsWith("Bearer ") ? authorization.slice(7) : undefined;

interface Sent {
  readonly path: string;
  readonly headers?: Readonly<Record<string, string>>;
  readonly body?: string;
}

export interface Workload extends Sent {
  readonly title: string;
  readonly answer: unknown;
  /** A request that a contender which checks must refuse. */
  readonly invalid?: Sent;
}

const JSON_TYPE = { "content-type": "application/json" };
const SIGNED_IN = { authorization: `Bearer ${TOKEN}`, "x-request-id": "r-1" };

export const WORKLOADS: Readonly<Record<"a" | "b" | "c" | "d" | "e", Workload>> = {
  a: {
    title: "Small GET",
    path: "/users/42?page=3&active=true",
    answer: user(42, 3, true),
    invalid: { path: "/users/x?page=3&active=true" },
  },
  b: {
    title: "1 KB POST",
    path: "/orders",
    headers: JSON_TYPE,
    body: JSON.stringify(oneOrder),
    answer: oneOrder,
    invalid: {
      path: "/orders",
      headers: JSON_TYPE,
      body: JSON.stringify({ ...oneOrder, total: "much" }),
    },
  },
  c: { title: "30 KB list", path: "/orders", answer: manyOrders },
  d: {
    title: "Secured GET",
    path: "/members/42?page=3&active=true",
    headers: SIGNED_IN,
    answer: user(42, 3, true),
    invalid: { path: "/members/x?page=3&active=true", headers: SIGNED_IN },
  },
  e: {
    title: "50 rows",
    path: "/rows",
    headers: SIGNED_IN,
    answer: JSON.parse(JSON.stringify(rows)),
  },
};
