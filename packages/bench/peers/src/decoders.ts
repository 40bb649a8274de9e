import * as z from "zod";
// Users reach the specialised decoder only through a server or the undici transport.
import { compiledEngine } from "../node_modules/endpoints-ts/dist/schema/compiled/index.js";
import {
  defaultLimits,
  plainEngine,
} from "../node_modules/endpoints-ts/dist/schema/internal/index.js";
import { Order as OrderCodec } from "./api.js";
import { ioTsOrder, zod4 } from "./peer-schemas.js";
import type { Order } from "./workloads.js";

const isObject = (value: unknown): boolean =>
  typeof value === "object" && value !== null && !Array.isArray(value);

/** Checks and copies the known fields, as every contender does. */
function byHand(given: Order): Order | undefined {
  if (!isObject(given)) return undefined;
  const { id, status, customer, items, total, note } = given;
  if (!Number.isSafeInteger(id) || !Number.isFinite(total) || !Array.isArray(items))
    return undefined;
  if (status !== "open" && status !== "paid" && status !== "sent") return undefined;
  if (note !== undefined && typeof note !== "string") return undefined;
  if (!isObject(customer) || !Number.isSafeInteger(customer.id)) return undefined;
  if (typeof customer.name !== "string" || typeof customer.email !== "string") return undefined;
  const copies = new Array(items.length);
  for (let at = 0; at < items.length; at++) {
    if (!isObject(items[at])) return undefined;
    const { sku, name, qty, price, gift } = items[at];
    if (typeof sku !== "string" || typeof name !== "string" || typeof gift !== "boolean")
      return undefined;
    if (!Number.isSafeInteger(qty) || !Number.isFinite(price)) return undefined;
    copies[at] = { sku, name, qty, price, gift };
  }
  return {
    id,
    status,
    customer: { id: customer.id, name: customer.name, email: customer.email },
    items: copies,
    total,
    note,
  };
}

const compiledZod = z.compile(zod4.order);

export const decoders: Readonly<Record<string, (json: Order) => unknown>> = {
  "hand-written": byHand,
  "the baseline again": byHand,
  "endpoints-ts": compiledEngine.decoder(OrderCodec, defaultLimits),
  "endpoints-ts without code generation": plainEngine.decoder(OrderCodec, defaultLimits),
  "zod, compiled": (json) => compiledZod.parse(json),
  zod: (json) => zod4.order.parse(json),
  "io-ts, exact": (json) => {
    const result = ioTsOrder.decode(json);
    return result._tag === "Right" ? result.right : undefined;
  },
};
