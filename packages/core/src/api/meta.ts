/**
 * What an endpoint or a group may say in `meta`. Declare its fields once for the whole program.
 *
 * @example
 * declare module "endpoints-ts" {
 *   interface Meta {
 *     role: "member" | "admin";
 *   }
 * }
 */
// biome-ignore lint/suspicious/noEmptyInterface: programs add its fields
export interface Meta {}

/** The `meta` of one endpoint or group, which may leave out any field. Undeclared, it is any data. */
export type MetaData = [keyof Meta] extends [never]
  ? { readonly [name: string]: unknown }
  : Readonly<Partial<Meta>>;

/** Inner fields win. An `undefined` says nothing, so it cannot lift a group's role by mistake. */
export function mergeMeta(outer: MetaData | undefined, inner: MetaData): MetaData {
  const given = Object.entries(inner).filter(([, value]) => value !== undefined);
  return Object.freeze({ ...outer, ...Object.fromEntries(given) });
}
