import { withCode } from "../model/code.js";
import type { Extended, ResponseDocs } from "../model/docs.js";
import type { StatusNode } from "../model/response-node.js";
import type { HasViews, ReceivedValue, SentValue, Slots, Views } from "../model/slots.js";
import { foundValues, oneOfValues } from "./alternative-values.js";
import { describeResponse, type Response, type ResponseLike, response } from "./response.js";

type Digit = 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9;
type ToNumber<Text> = Text extends `${infer N extends number}` ? N : never;
type Hundreds<First extends string | number> = ToNumber<`${First}${Digit}${Digit}`>;

/** A range is spelt out status by status, so that a check of `status` narrows the union. */
type StatusesOf<Status, Declared> = Status extends number
  ? Status
  : Status extends `${infer First}XX`
    ? Exclude<Hundreds<First>, Declared>
    : Exclude<Hundreds<2 | 3 | 4 | 5>, Declared | RangedStatuses<Declared>>;

type RangedStatuses<Declared> = Declared extends `${infer First}XX` ? Hundreds<First> : never;

interface Member {
  readonly node: StatusNode;
  readonly "~case": { status: unknown; body: Slots; added: Slots };
}

type Answer<Status, Body extends Slots, Added extends Slots, B, H> = Added extends []
  ? Body extends []
    ? { status: Status }
    : { status: Status; body: B }
  : Body extends []
    ? { status: Status; headers: H }
    : { status: Status; body: B; headers: H };

type Case<Status, Body extends Slots, Added extends Slots> = true extends
  | HasViews<Body>
  | HasViews<Added>
  ? Views<
      Answer<Status, Body, Added, SentValue<Body>, SentValue<Added>>,
      Answer<Status, Body, Added, ReceivedValue<Body>, ReceivedValue<Added>>
    >
  : Answer<Status, Body, Added, ReceivedValue<Body>, ReceivedValue<Added>>;

type Cases<C extends Member["~case"], Declared> = C extends unknown
  ? Case<StatusesOf<C["status"], Declared>, C["body"], C["added"]>
  : never;

/**
 * One of several responses, carried as `{ status, body, headers }`: a union that narrows on
 * `status`. A member has `body` and `headers` only where it describes them.
 */
export function oneOf<Members extends [Member, ...Member[]]>(
  ...responses: Members
): Response<[Cases<Members[number]["~case"], Members[number]["~case"]["status"]>]> {
  const alternatives = responses.map(({ node }) => node);
  return describeResponse(withCode(oneOfValues, { kind: "oneOf", alternatives }));
}

type FoundSlot<T extends Slots> = T["length"] extends 1
  ? T[0] | undefined
  : T["length"] extends 0
    ? boolean
    :
        | (true extends HasViews<T> ? Views<SentValue<T>, ReceivedValue<T>> : ReceivedValue<T>)
        | undefined;

/**
 * The response, or an empty 404 that is carried as `undefined`. Around a response that carries
 * nothing, such as `noContent()`, the value is `true` or `false`.
 */
export function wheneverFound<T extends Slots>(
  found: ResponseLike<T>,
  notFoundDocs?: Extended<ResponseDocs>,
): Response<[FoundSlot<T>]> {
  const missing = response(404, undefined, notFoundDocs);
  return describeResponse(
    withCode(foundValues, { kind: "found", alternatives: [found.node, missing.node] as const }),
  );
}
