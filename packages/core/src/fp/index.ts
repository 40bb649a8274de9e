import type {} from "fp-ts/HKT.js";
import type { Invariant1 } from "fp-ts/lib/Invariant.js";
import type { Entity } from "../body/entity.js";
import type { Headers } from "../request/header.js";
import type { Path, Url } from "../request/path.js";
import type { QueryString } from "../request/query-string.js";
import type { Request } from "../request/request.js";
import type { Segment } from "../request/segment.js";
import type { Response } from "../response/response.js";

declare module "fp-ts/HKT.js" {
  interface URItoKind<A> {
    readonly "endpoints-ts/Segment": Segment<[A]>;
    readonly "endpoints-ts/Path": Path<[A]>;
    readonly "endpoints-ts/QueryString": QueryString<[A]>;
    readonly "endpoints-ts/Url": Url<[A]>;
    readonly "endpoints-ts/Headers": Headers<[A]>;
    readonly "endpoints-ts/Entity": Entity<[A]>;
    readonly "endpoints-ts/Request": Request<[A]>;
    readonly "endpoints-ts/Response": Response<[A]>;
  }
}

interface Mappable {
  xmap(f: unknown, g: unknown): unknown;
}

/** `imap` is `xmap` on a description with one slot, which no generic signature can say. */
function instance<I extends { readonly URI: string }>(URI: I["URI"]): I {
  const imap = (description: Mappable, f: unknown, g: unknown): unknown => description.xmap(f, g);
  return { URI, imap } as unknown as I;
}

/** The fp-ts `Invariant` of `Segment` with one slot. */
export const segmentInvariant: Invariant1<"endpoints-ts/Segment"> =
  /* @__PURE__ */ instance("endpoints-ts/Segment");
/** The fp-ts `Invariant` of `Path` with one slot. */
export const pathInvariant: Invariant1<"endpoints-ts/Path"> =
  /* @__PURE__ */ instance("endpoints-ts/Path");
/** The fp-ts `Invariant` of `QueryString` with one slot. */
export const queryStringInvariant: Invariant1<"endpoints-ts/QueryString"> =
  /* @__PURE__ */ instance("endpoints-ts/QueryString");
/** The fp-ts `Invariant` of `Url` with one slot. */
export const urlInvariant: Invariant1<"endpoints-ts/Url"> =
  /* @__PURE__ */ instance("endpoints-ts/Url");
/** The fp-ts `Invariant` of `Headers` with one slot. */
export const headersInvariant: Invariant1<"endpoints-ts/Headers"> =
  /* @__PURE__ */ instance("endpoints-ts/Headers");
/** The fp-ts `Invariant` of `Entity` with one slot. */
export const entityInvariant: Invariant1<"endpoints-ts/Entity"> =
  /* @__PURE__ */ instance("endpoints-ts/Entity");
/** The fp-ts `Invariant` of `Request` with one slot. */
export const requestInvariant: Invariant1<"endpoints-ts/Request"> =
  /* @__PURE__ */ instance("endpoints-ts/Request");
/** The fp-ts `Invariant` of `Response` with one slot. */
export const responseInvariant: Invariant1<"endpoints-ts/Response"> =
  /* @__PURE__ */ instance("endpoints-ts/Response");
