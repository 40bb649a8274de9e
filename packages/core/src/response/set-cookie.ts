import type { Received, SchemaProps, Sent } from "@endpoints-ts/schema";
import type { Plain } from "../model/fields.js";
import type { Views } from "../model/slots.js";

/** The attributes of a `Set-Cookie` header. */
export interface CookieAttributes {
  /** Lifetime in seconds. */
  readonly maxAge?: number;
  readonly expires?: Date;
  readonly domain?: string;
  readonly path?: string;
  readonly secure?: boolean;
  readonly httpOnly?: boolean;
  readonly sameSite?: "strict" | "lax" | "none";
  readonly partitioned?: boolean;
  readonly priority?: "low" | "medium" | "high";
}

/** A cookie to set, or to clear. Clearing needs the `path` and `domain` that it was set with. */
export type SetCookie<Value> = CookieAttributes &
  (
    | { readonly value: Value; readonly clear?: undefined }
    | { readonly clear: true; readonly value?: undefined }
  );

type OptionalKeys<F extends SchemaProps> = {
  [K in keyof F]: undefined extends Sent<F[K]> ? K : never;
}[keyof F];

/** The slot of a response's cookies. Browsers hide them, so a client can count on none. */
export type SetCookiesSlot<F extends SchemaProps> = Views<
  Plain<
    { [K in Exclude<keyof F, OptionalKeys<F>>]: SetCookie<Sent<F[K]>> } & {
      [K in OptionalKeys<F>]?: SetCookie<Exclude<Sent<F[K]>, undefined>> | undefined;
    }
  >,
  { -readonly [K in keyof F]: SetCookie<Exclude<Received<F[K]>, undefined>> | undefined }
>;
