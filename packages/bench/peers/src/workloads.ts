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

export const oneOrder: Order = order(1, 10);
export const ordersOf = (text: string): Order[] =>
  Array.from({ length: 100 }, (_, id) => order(id, 2, text));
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

export interface Workload {
  readonly path: string;
  readonly body?: string;
  readonly answer: unknown;
  /** A request that a contender which checks must refuse. */
  readonly invalid?: { readonly path: string; readonly body?: string };
}

export const WORKLOADS: Readonly<Record<"a" | "b" | "c", Workload>> = {
  a: {
    path: "/users/42?page=3&active=true",
    answer: user(42, 3, true),
    invalid: { path: "/users/x?page=3&active=true" },
  },
  b: {
    path: "/orders",
    body: JSON.stringify(oneOrder),
    answer: oneOrder,
    invalid: { path: "/orders", body: JSON.stringify({ ...oneOrder, total: "much" }) },
  },
  c: { path: "/orders", answer: manyOrders },
};
