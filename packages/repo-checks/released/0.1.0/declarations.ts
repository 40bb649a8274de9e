import * as core from "endpoints-ts";
import * as client from "endpoints-ts/client";
import * as clientSocket from "endpoints-ts/client/socket";
import * as clientUndici from "endpoints-ts/client/undici";
import * as fp from "endpoints-ts/fp";
import * as headers from "endpoints-ts/headers";
import * as interpreter from "endpoints-ts/interpreter";
import * as openapi from "endpoints-ts/openapi";
import * as openapiDocs from "endpoints-ts/openapi/docs";
import * as query from "endpoints-ts/query";
import * as schema from "endpoints-ts/schema";
import * as schemaShape from "endpoints-ts/schema/shape";
import * as server from "endpoints-ts/server";
import * as serverAssets from "endpoints-ts/server/assets";
import * as serverFastify from "endpoints-ts/server/fastify";
import * as serverWeb from "endpoints-ts/server/web";
import * as testkit from "endpoints-ts/testkit";
import type * as fp_ts_lib_Either_js_ from "fp-ts/lib/Either.js";
import type * as fp_ts_lib_TaskEither_js_ from "fp-ts/lib/TaskEither.js";
import type * as undici_ from "undici";
import type * as fp_ts_lib_Invariant_js_ from "fp-ts/lib/Invariant.js";
import type * as io_ts_ from "io-ts";
import type * as openapi3_ts_ from "openapi3-ts";
import type * as _tanstack_query_core_ from "@tanstack/query-core";
import type * as fp_ts_lib_Option_js_ from "fp-ts/lib/Option.js";
import type * as fastify_ from "fastify";
import type * as fast_check_ from "fast-check";

declare namespace released_core {
  const accepted: WithStatus<202>;
  const anonymous: core.Anonymous;
  interface Anonymous {
    readonly kind: "anonymous";
    readonly node: interpreter.SchemeNode;
  }
  interface AnyEndpoint {
    readonly kind: "endpoint";
    readonly request: {
      readonly method: core.Method;
      readonly parts: readonly interpreter.Part[];
    };
    readonly response: {
      readonly node: interpreter.ResponseNode;
    };
    readonly docs: core.EndpointDocs;
    readonly auth: readonly interpreter.SchemeNode[] | undefined;
    readonly errors: core.ErrorFormat | undefined;
    readonly variant: {
      readonly tag: string;
      readonly value: string;
    } | undefined;
    readonly "~in": core.Slots;
    readonly "~out": core.Slots;
    readonly "~auth": unknown;
  }
  type Api = core.AnyEndpoint | {
    readonly [name: string]: core.Api;
  };
  function apiKeyAuth<Name extends string>(name: Name, options: SchemeOptions & {
    readonly in: "header" | "query" | "cookie";
    readonly key: string;
  }): core.Scheme<Name, string>;
  type AssetDigests = Readonly<Record<string, string>>;
  interface AssetRequest {
    readonly path: string;
    readonly digest?: string | undefined;
    readonly headers?: {
      readonly range?: string | undefined;
      readonly "if-range"?: string | undefined;
      readonly "if-match"?: string | undefined;
      readonly "if-none-match"?: string | undefined;
      readonly "if-modified-since"?: string | undefined;
      readonly "if-unmodified-since"?: string | undefined;
    };
  }
  type AssetResponse<Body = AsyncIterable<Uint8Array>> = {
    status: 200;
    body: Body;
    headers: FileHeaders;
  } | {
    status: 206;
    body: Body;
    headers: FileHeaders & {
      "content-range": string;
    };
  } | {
    status: 301;
    headers: {
      location: string;
    };
  } | {
    status: 304;
    headers: CacheHeaders;
  } | {
    status: 404;
  } | {
    status: 412;
  } | {
    status: 416;
    headers: {
      "content-range": string;
    };
  };
  function assets<Prefix extends core.Slots, A extends core.Auth = never>(prefix: core.Path<Prefix>, { digests, ...options }?: core.AssetsOptions<A>): core.Endpoint<[...Prefix, ...[asset: RequestSlot]], [ResponseSlot], SchemesIn<NoInfer<A>>>;
  interface AssetsOptions<A extends core.Auth = core.Auth> extends core.EndpointOptions<A> {
    readonly digests?: core.AssetDigests;
  }
  type Auth = AnyScheme | readonly AnyScheme[];
  const badRequest: WithStatus<400>;
  function basicAuth<Name extends string>(name: Name, options?: SchemeOptions): core.Scheme<Name, core.BasicCredential>;
  interface BasicCredential {
    readonly username: string;
    readonly password: string;
  }
  function bearerAuth<Name extends string>(name: Name, options?: SchemeOptions & {
    readonly format?: string;
  }): core.Scheme<Name, string>;
  function byteChunks(options?: StreamOptions): core.StreamEntity<Uint8Array>;
  function bytes(options?: core.EntityOptions<Uint8Array>): core.Entity<[body: Uint8Array]>;
  const conflict: WithStatus<409>;
  interface CookieAttributes {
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
  const created: WithStatus<201>;
  function customAuth<Name extends string>(name: Name, options: SchemeOptions & {
    readonly scheme: string;
  }): core.Scheme<Name, string>;
  const del: WithBody;
  type EitherSlot<L extends core.Slots, R extends core.Slots> = core.Viewed<fp_ts_lib_Either_js_.Either<core.SentValue<L>, core.SentValue<R>>, fp_ts_lib_Either_js_.Either<core.ReceivedValue<L>, core.ReceivedValue<R>>>;
  function empty(): core.Entity<[]>;
  function endpoint<In extends core.Slots, Out extends core.Slots, A extends core.Auth = never>(request: core.Request<In>, response: core.ResponseLike<Out>, options?: core.EndpointOptions<A>): core.Endpoint<In, Out, SchemesIn<A>>;
  interface Endpoint<In extends core.Slots, Out extends core.Slots, Schemes = never> extends core.AnyEndpoint {
    readonly request: core.Request<In>;
    readonly response: core.Response<Out>;
    readonly "~in": In;
    readonly "~out": Out;
    readonly "~auth": Schemes;
    mapRequest<T extends core.Slots>(f: (request: core.Request<In>) => core.Request<T>): core.Endpoint<T, Out, Schemes>;
    mapResponse<T extends core.Slots>(f: (response: core.Response<Out>) => core.ResponseLike<T>): core.Endpoint<In, T, Schemes>;
    mapDocs(f: (docs: core.EndpointDocs) => core.EndpointDocs): core.Endpoint<In, Out, Schemes>;
    addHeaders<H extends HeadersInput>(headers: H): core.Endpoint<[...In, ...core.HeaderSlots<H>], Out, Schemes>;
    addQueryString<Q extends QueryInput>(parameters: Q): core.Endpoint<[...In, ...core.QuerySlots<Q>], Out, Schemes>;
    addCookies<F extends core.Fields>(cookies: F): core.Endpoint<[...In, ...[cookies: FieldsSlot<F>]], Out, Schemes>;
    xmap<B>(f: (value: core.ReceivedValue<In>) => B, g: (value: B) => core.SentValue<In>): core.Endpoint<[B], Out, Schemes>;
    xmapPartial<B>(f: (value: core.ReceivedValue<In>) => core.Validated<B>, g: (value: B) => core.SentValue<In>): core.Endpoint<[B], Out, Schemes>;
  }
  interface EndpointDocs {
    readonly summary?: string;
    readonly description?: string;
    readonly operationId?: string;
    readonly tags?: readonly string[];
    readonly deprecated?: boolean;
    readonly externalDocs?: {
      readonly url: string;
      readonly description?: string;
    };
    readonly callbacks?: Readonly<Record<string, Readonly<Record<string, core.AnyEndpoint>>>>;
  }
  interface EndpointOptions<A extends core.Auth = core.Auth> extends core.EndpointDocs {
    readonly auth?: A;
    readonly errors?: core.ErrorFormat;
  }
  interface Entity<T extends core.Slots> extends Description<"entity", T> {
    readonly node: interpreter.EntityNode;
    orElse<U extends core.Slots>(other: core.Entity<U>): core.Entity<[body: core.EitherSlot<T, U>]>;
    xmap<B>(f: (value: core.ReceivedValue<T>) => B, g: (value: B) => core.SentValue<T>): core.Entity<[body: B]>;
    xmapPartial<B>(f: (value: core.ReceivedValue<T>) => core.Validated<B>, g: (value: B) => core.SentValue<T>): core.Entity<[body: B]>;
  }
  interface EntityOptions<Value = unknown> {
    readonly mediaType?: string;
    readonly maxBytes?: number;
    readonly description?: string;
    readonly examples?: Readonly<Record<string, Value>>;
  }
  function errorFormat<T extends core.Slots>(entity: core.Entity<T>, options: {
    readonly invalidStatus?: number;
    readonly toBody: (issues: readonly core.Issue[], status: number) => core.SentValue<T>;
    readonly toMessages: (body: core.ReceivedValue<T>) => readonly string[];
  }): core.ErrorFormat;
  interface ErrorFormat {
    readonly entity: interpreter.EntityNode;
    readonly invalidStatus: number;
    readonly toBody: (issues: readonly core.Issue[], status: number) => unknown;
    readonly toMessages: (body: unknown) => readonly string[];
  }
  function events<C extends schema.AnyCodec>(codec: C, options?: Omit<StreamOptions, "mediaType">): core.StreamEntity<core.ServerEvent<schema.Sent<C>>, core.ServerEvent<C["_A"]>>;
  type Fields = {
    readonly [name: string]: schema.AnyCodec;
  };
  const forbidden: WithStatus<403>;
  function form<F extends core.Fields>(fields: F, options?: core.EntityOptions): core.Entity<[body: FieldsSlot<F>]>;
  function formatIssue({ place, path, message }: core.Issue): string;
  const get: WithoutBody;
  const gone: WithStatus<410>;
  function group<A extends core.Api, Prefix extends core.Slots = [], Schemes extends core.Auth = never>(options: core.GroupOptions<Prefix, Schemes>, api: A): [Prefix, Schemes] extends [[], never] ? A : core.Grouped<A, Given<Prefix>, SchemesIn<NoInfer<Schemes>>>;
  type Grouped<A, Prefix extends core.Slots, Schemes> = A extends core.AnyEndpoint ? core.Endpoint<[...Prefix, ...A["~in"]], A["~out"], [A["~auth"]] extends [never] ? Schemes : A["~auth"]> : {
    [K in keyof A]: core.Grouped<A[K], Prefix, Schemes>;
  };
  interface GroupOptions<Prefix extends core.Slots = [], A extends core.Auth = never> {
    readonly prefix?: string | core.Path<Prefix>;
    readonly tags?: readonly string[];
    readonly auth?: A;
    readonly errors?: core.ErrorFormat;
  }
  const head: WithoutBody;
  function header<C extends schema.AnyCodec>(name: string, codec: C, docs?: core.ParameterDocs<schema.Sent<C>>): core.Headers<[header: SlotOf<C>]>;
  function headers<F extends core.Fields>(fields: F): core.Headers<[headers: FieldsSlot<F>]>;
  interface Headers<T extends core.Slots> extends Description<"headers", T> {
    readonly parts: readonly interpreter.Part[];
    and<H extends HeadersInput>(more: H): core.Headers<[...T, ...core.HeaderSlots<H>]>;
    xmap<B>(f: (value: core.ReceivedValue<T>) => B, g: (value: B) => core.SentValue<T>): core.Headers<[B]>;
    xmapPartial<B>(f: (value: core.ReceivedValue<T>) => core.Validated<B>, g: (value: B) => core.SentValue<T>): core.Headers<[B]>;
  }
  type HeaderSlots<H> = H extends Description<"headers", core.Slots> ? H["~slots"] : H extends core.Fields ? [headers: FieldsSlot<H>] : never;
  function html(options?: core.EntityOptions<string>): core.Entity<[body: core.Views<core.Markup, string>]>;
  const internalServerError: WithStatus<500>;
  interface Issue {
    readonly place: "path" | "query" | "header" | "cookie" | "body" | "request";
    readonly path: readonly (string | number)[];
    readonly code: string;
    readonly message: string;
  }
  function json<C extends schema.AnyCodec>(codec: C, options?: core.EntityOptions<schema.Sent<C>>): core.Entity<[body: SlotOf<C>]>;
  function jsonLines<C extends schema.AnyCodec>(codec: C, options?: StreamOptions): core.StreamEntity<schema.Sent<C>, C["_A"]>;
  function markup(pieces: TemplateStringsArray, ...values: core.MarkupValue[]): core.Markup;
  interface Markup {
    readonly "~markup": true;
    toString(): string;
  }
  type MarkupValue = core.Markup | string | number | bigint | boolean | null | undefined | readonly core.MarkupValue[];
  type Method = "GET" | "HEAD" | "POST" | "PUT" | "PATCH" | "DELETE" | "OPTIONS" | "TRACE" | "QUERY" | (string & {});
  function multipart<F extends core.Fields>(fields: F, options?: core.EntityOptions): core.Entity<[body: FieldsSlot<F>]>;
  function multipartStream<F extends core.Fields>(fields: F, options?: core.EntityOptions): core.Entity<[body: core.Views<core.StreamSource<{
    [K in keyof F]: {
      name: K;
      value: PartValue<schema.Sent<F[K]>, File | core.StreamedFile>;
    };
  }[keyof F]>, AsyncIterable<{
    [K in keyof F]: {
      name: K;
      value: PartValue<F[K]["_A"], core.StreamedFile>;
    };
  }[keyof F]>>]>;
  function multiplexed<U extends core.Slots, Kinds extends Record<string, RequestKind>, A extends core.Auth = never>(url: PathOrUrl<U>, kinds: Kinds, options?: core.EndpointOptions<A> & {
    readonly tag?: string;
  }): {
    [K in keyof Kinds]: core.Endpoint<[...U, ...[body: SlotOf<Kinds[K]["request"]>]], Kinds[K]["response"]["~slots"], SchemesIn<A>>;
  };
  function negotiated<T extends core.Slots>(preferred: core.Entity<T>, ...others: (Description<"entity", NoInfer<T>> & HasEntity)[]): core.Entity<T>;
  function noContent(docs?: core.ResponseDocs): core.StatusResponse<204, []>;
  const notFound: WithStatus<404>;
  function notModified(docs?: core.ResponseDocs): core.StatusResponse<304, []>;
  function oauth2Auth<Name extends string, Scope extends string = string>(name: Name, options: SchemeOptions & {
    readonly flows: OAuthFlows<Scope>;
  }): core.ScopedScheme<Name, Scope>;
  const ok: WithStatus<200>;
  function oneOf<Members extends [Member, ...Member[]]>(...responses: Members): core.Response<[Cases<Members[number]["~case"], Members[number]["~case"]["status"]>]>;
  function openIdConnectAuth<Name extends string>(name: Name, options: SchemeOptions & {
    readonly url: string;
  }): core.ScopedScheme<Name>;
  interface ParameterDocs<Value = unknown> {
    readonly description?: string;
    readonly deprecated?: boolean;
    readonly examples?: Readonly<Record<string, Value>>;
  }
  const patch: WithBody;
  function path<Pieces extends (string | TypedPiece)[]>(...pieces: Pieces): core.Path<PathSlots<Pieces>>;
  interface Path<T extends core.Slots> extends Description<"path", T> {
    readonly parts: readonly interpreter.Part[];
    query<Q extends QueryInput>(parameters: Q): core.Url<[...T, ...core.QuerySlots<Q>]>;
    xmap<B>(f: (value: core.ReceivedValue<T>) => B, g: (value: B) => core.SentValue<T>): core.Path<[B]>;
    xmapPartial<B>(f: (value: core.ReceivedValue<T>) => core.Validated<B>, g: (value: B) => core.SentValue<T>): core.Path<[B]>;
  }
  const post: WithBody;
  const preconditionFailed: WithStatus<412>;
  function problemDetails(options?: {
    readonly invalidStatus?: number;
  }): core.ErrorFormat;
  const put: WithBody;
  function qs<C extends schema.AnyCodec>(name: string, codec: C, docs?: core.ParameterDocs<schema.Sent<C>>): core.QueryString<[query: SlotOf<C>]>;
  type QuerySlots<Q> = Q extends Description<"queryString", core.Slots> ? Q["~slots"] : Q extends core.Fields ? [query: FieldsSlot<Q>] : never;
  function queryString<F extends core.Fields>(fields: F): core.QueryString<[query: FieldsSlot<F>]>;
  interface QueryString<T extends core.Slots> extends Description<"queryString", T> {
    readonly parts: readonly interpreter.Part[];
    and<Q extends QueryInput>(more: Q): core.QueryString<[...T, ...core.QuerySlots<Q>]>;
    xmap<B>(f: (value: core.ReceivedValue<T>) => B, g: (value: B) => core.SentValue<T>): core.QueryString<[B]>;
    xmapPartial<B>(f: (value: core.ReceivedValue<T>) => core.Validated<B>, g: (value: B) => core.SentValue<T>): core.QueryString<[B]>;
  }
  function raw(options?: Omit<core.EntityOptions, "examples">): core.Entity<[body: core.Views<core.RawOutgoing, core.RawIncoming>]>;
  interface RawIncoming {
    readonly headers: Readonly<Record<string, string | readonly string[] | undefined>>;
    readonly body: AsyncIterable<Uint8Array>;
  }
  interface RawOutgoing {
    readonly headers?: Readonly<Record<string, string | readonly string[] | undefined>>;
    readonly body?: string | Uint8Array | core.StreamSource<Uint8Array>;
  }
  type ReceivedSlot<T> = T extends AnyViews ? T["~received"] : T;
  type ReceivedSlots<T extends core.Slots> = {
    [K in keyof T]: core.ReceivedSlot<T[K]>;
  };
  type ReceivedValue<T extends core.Slots> = T["length"] extends 1 ? core.ReceivedSlot<T[0]> : T["length"] extends 0 ? void : core.ReceivedSlots<T>;
  function redirect<Status extends 301 | 302 | 303 | 307 | 308>(status: Status, docs?: core.ResponseDocs): core.StatusResponse<Status, [], [headers: {
    location: string;
  }]>;
  function remainingSegments(name?: string, docs?: core.ParameterDocs<string>): core.Segment<[path: string]>;
  function request<U extends core.Slots, B extends core.Slots = []>(method: core.Method, url: PathOrUrl<U>, entity?: core.Entity<B>): core.Request<[...U, ...Given<B>]>;
  interface Request<T extends core.Slots> extends Description<"request", T> {
    readonly method: core.Method;
    readonly parts: readonly interpreter.Part[];
    addHeaders<H extends HeadersInput>(headers: H): core.Request<[...T, ...core.HeaderSlots<H>]>;
    addQueryString<Q extends QueryInput>(parameters: Q): core.Request<[...T, ...core.QuerySlots<Q>]>;
    addCookies<F extends core.Fields>(cookies: F): core.Request<[...T, ...[cookies: FieldsSlot<F>]]>;
    xmap<B>(f: (value: core.ReceivedValue<T>) => B, g: (value: B) => core.SentValue<T>): core.Request<[B]>;
    xmapPartial<B>(f: (value: core.ReceivedValue<T>) => core.Validated<B>, g: (value: B) => core.SentValue<T>): core.Request<[B]>;
  }
  function response<Status extends number | core.StatusRange, Body extends core.Slots = []>(status: Status, entity?: core.Entity<Body>, docs?: core.ResponseDocs): core.StatusResponse<Status, Given<Body>>;
  interface Response<T extends core.Slots> extends core.ResponseLike<T> {
    orElse<U extends core.Slots>(other: core.ResponseLike<U>): core.Response<[core.EitherSlot<T, U>]>;
    addHeaders<H extends HeadersInput>(headers: H): core.Response<[...T, ...core.HeaderSlots<H>]>;
    addCookies<F extends core.Fields>(cookies: F): core.Response<[...T, ...[cookies: core.SetCookiesSlot<F>]]>;
    xmap<B>(f: (value: core.ReceivedValue<T>) => B, g: (value: B) => core.SentValue<T>): core.Response<[B]>;
    xmapPartial<B>(f: (value: core.ReceivedValue<T>) => core.Validated<B>, g: (value: B) => core.SentValue<T>): core.Response<[B]>;
  }
  interface ResponseDocs {
    readonly description?: string;
  }
  interface ResponseLike<T extends core.Slots> extends Description<"response", T> {
    readonly kind: "response";
    readonly node: interpreter.ResponseNode;
  }
  interface Scheme<Name extends string, Credential> {
    readonly kind: "scheme";
    readonly node: interpreter.SchemeNode;
    readonly "~scheme": {
      name: Name;
      credential: Credential;
    };
  }
  interface ScopedScheme<Name extends string, Scope extends string = string> extends core.Scheme<Name, string> {
    withScopes(...scopes: Scope[]): core.ScopedScheme<Name>;
  }
  function segment<C extends schema.AnyCodec>(name: string, codec: C, options?: SegmentOptions<schema.Sent<C>>): core.Segment<[segment: SlotOf<C>]>;
  interface Segment<T extends core.Slots> extends Description<"segment", T> {
    readonly parts: readonly interpreter.Part[];
    xmap<B>(f: (value: core.ReceivedValue<T>) => B, g: (value: B) => core.SentValue<T>): core.Segment<[B]>;
    xmapPartial<B>(f: (value: core.ReceivedValue<T>) => core.Validated<B>, g: (value: B) => core.SentValue<T>): core.Segment<[B]>;
  }
  type SentSlot<T> = T extends AnyViews ? T["~sent"] : T;
  type SentSlots<T extends core.Slots> = {
    [K in keyof T]: core.SentSlot<T[K]>;
  };
  type SentValue<T extends core.Slots> = T["length"] extends 1 ? core.SentSlot<T[0]> : T["length"] extends 0 ? void : core.SentSlots<T>;
  interface ServerEvent<Data> {
    data: Data;
    event?: string | undefined;
    id?: string | undefined;
    retry?: number | undefined;
  }
  const serviceUnavailable: WithStatus<503>;
  type SetCookie<Value> = core.CookieAttributes & ({
    readonly value: Value;
    readonly clear?: undefined;
  } | {
    readonly clear: true;
    readonly value?: undefined;
  });
  type SetCookiesSlot<F extends core.Fields> = core.Views<Plain_<{
    [K in Exclude<keyof F, OptionalKeys<F>>]: core.SetCookie<schema.Sent<F[K]>>;
  } & {
    [K in OptionalKeys<F>]?: core.SetCookie<Exclude<schema.Sent<F[K]>, undefined>> | undefined;
  }>, {
    -readonly [K in keyof F]: core.SetCookie<Exclude<F[K]["_A"], undefined>> | undefined;
  }>;
  type Slots = unknown[];
  interface Socket<Incoming, Outgoing> extends AsyncIterable<Incoming> {
    send(message: Outgoing): Promise<void>;
    close(code?: number, reason?: string): void;
    readonly closed: Promise<core.SocketClose>;
  }
  interface SocketClose {
    readonly code: number;
    readonly reason: string;
  }
  type StatusRange = "2XX" | "3XX" | "4XX" | "5XX" | "default";
  interface StatusResponse<Status, Body extends core.Slots, Added extends core.Slots = []> extends core.ResponseLike<[...Body, ...Added]> {
    readonly node: interpreter.StatusNode;
    readonly "~case": {
      status: Status;
      body: Body;
      added: Added;
    };
    orElse<U extends core.Slots>(other: core.ResponseLike<U>): core.Response<[core.EitherSlot<[...Body, ...Added], U>]>;
    addHeaders<H extends HeadersInput>(headers: H): core.StatusResponse<Status, Body, [...Added, ...core.HeaderSlots<H>]>;
    addCookies<F extends core.Fields>(cookies: F): core.StatusResponse<Status, Body, [...Added, ...[cookies: core.SetCookiesSlot<F>]]>;
    xmap<B>(f: (value: core.ReceivedValue<[...Body, ...Added]>) => B, g: (value: B) => core.SentValue<[...Body, ...Added]>): core.StatusResponse<Status, [body: B]>;
    xmapPartial<B>(f: (value: core.ReceivedValue<[...Body, ...Added]>) => core.Validated<B>, g: (value: B) => core.SentValue<[...Body, ...Added]>): core.StatusResponse<Status, [body: B]>;
  }
  interface StreamedFile {
    readonly name: string;
    readonly type: string;
    readonly chunks: AsyncIterable<Uint8Array>;
  }
  type StreamEntity<SentItem, ReceivedItem = SentItem> = core.Entity<[body: core.Views<core.StreamSource<SentItem>, AsyncIterable<ReceivedItem>>]>;
  type StreamSource<Item> = AsyncIterable<Item> | Iterable<Item> | ReadableStream<Item>;
  function text(options?: core.EntityOptions<string>): core.Entity<[body: string]>;
  function textChunks(options?: StreamOptions): core.StreamEntity<string>;
  const tooManyRequests: WithStatus<429>;
  const unauthorized: WithStatus<401>;
  const unprocessableContent: WithStatus<422>;
  interface Url<T extends core.Slots> extends Description<"url", T> {
    readonly parts: readonly interpreter.Part[];
    query<Q extends QueryInput>(parameters: Q): core.Url<[...T, ...core.QuerySlots<Q>]>;
    xmap<B>(f: (value: core.ReceivedValue<T>) => B, g: (value: B) => core.SentValue<T>): core.Url<[B]>;
    xmapPartial<B>(f: (value: core.ReceivedValue<T>) => core.Validated<B>, g: (value: B) => core.SentValue<T>): core.Url<[B]>;
  }
  type Validated<A> = fp_ts_lib_Either_js_.Either<string | readonly string[], A>;
  type Viewed<S, R> = [S, R] extends [R, S] ? R : core.Views<S, R>;
  interface Views<SentType, ReceivedType> {
    readonly "~sent": SentType;
    readonly "~received": ReceivedType;
  }
  function webSocket<Up extends core.Slots, Down extends core.Slots>(messages: {
    readonly fromClient: core.Entity<Up>;
    readonly fromServer: core.Entity<Down>;
  }, docs?: core.ResponseDocs): core.StatusResponse<101, [socket: core.Views<(socket: core.Socket<core.ReceivedValue<Up>, core.SentValue<Down>>) => Promise<void>, core.Socket<core.ReceivedValue<Down>, core.SentValue<Up>>>]>;
  function wheneverFound<T extends core.Slots>(found: core.ResponseLike<T>, notFoundDocs?: core.ResponseDocs): core.Response<[FoundSlot<T>]>;
}

declare namespace released_client {
  interface CallOptions<Schemes = never> {
    readonly headers?: Readonly<Record<string, string | undefined>> | undefined;
    readonly signal?: AbortSignal | undefined;
    readonly timeout?: number | undefined;
    readonly credentials?: client.Credentials<Schemes> | undefined;
  }
  type Client<A> = A extends core.AnyEndpoint ? (...args: CallArguments<A>) => Promise<core.ReceivedValue<A["~out"]>> : {
    readonly [K in keyof A]: client.Client<A[K]>;
  };
  class ClientError extends Error {
    readonly kind: client.ClientErrorKind;
    readonly endpoint: string;
    readonly method: string;
    readonly url: string;
    readonly status: number | undefined;
    readonly messages: readonly string[];
    constructor(details: Details, options?: {
      readonly cause?: unknown;
    });
  }
  type ClientErrorKind = "request" | "network" | "timeout" | "abort" | "status" | "header" | "body" | "redirect";
  interface ClientLimits {
    readonly body?: number;
    readonly item?: number;
    readonly depth?: number;
    readonly messages?: number;
    readonly echo?: number;
  }
  interface ClientOptions<Schemes = never> extends client.CallOptions<Schemes> {
    readonly baseUrl: string;
    readonly transport?: client.Transport | undefined;
    readonly fetch?: ((url: string, init: RequestInit) => Promise<Response>) | undefined;
    readonly interceptors?: readonly client.Interceptor[] | undefined;
    readonly sockets?: client.Sockets | undefined;
    readonly limits?: client.ClientLimits | undefined;
  }
  function createClient<A extends core.Api>(api: A, options: NoInfer<client.ClientOptions<interpreter.SchemesOf<A>>>): client.Client<A>;
  function createTaskClient<A extends core.Api>(api: A, options: NoInfer<client.ClientOptions<interpreter.SchemesOf<A>>>): client.TaskClient<A>;
  type Credentials<Schemes> = {
    readonly [S in Extract<Schemes, core.Scheme<string, unknown>> as S["~scheme"]["name"]]?: CredentialSource<S["~scheme"]["credential"]>;
  };
  type Interceptor = (request: client.TransportRequest, next: Send) => Promise<client.TransportResponse>;
  function reconnecting<Event extends core.ServerEvent<unknown>>(open: (options: client.ResumeOptions) => Promise<AsyncIterable<Event>>, options?: client.ReconnectOptions): AsyncIterable<Event>;
  interface ReconnectOptions {
    readonly lastEventId?: string;
    readonly attempts?: number;
    readonly delay?: number;
    readonly signal?: AbortSignal;
  }
  interface ResumeOptions {
    readonly headers: {
      readonly "last-event-id": string | undefined;
    };
    readonly signal: AbortSignal;
  }
  function retry(options?: client.RetryOptions): client.Interceptor;
  interface RetryOptions {
    readonly attempts?: number;
    readonly delay?: number;
    readonly maxDelay?: number;
    readonly statuses?: readonly number[];
    readonly when?: (request: client.TransportRequest) => boolean;
  }
  interface Sockets {
    readonly kind: "sockets";
  }
  type TaskClient<A> = A extends core.AnyEndpoint ? (...args: CallArguments<A>) => fp_ts_lib_TaskEither_js_.TaskEither<client.ClientError, core.ReceivedValue<A["~out"]>> : {
    readonly [K in keyof A]: client.TaskClient<A[K]>;
  };
  interface Transport {
    readonly send: Send;
  }
  interface TransportRequest {
    readonly operation: interpreter.Operation;
    readonly method: string;
    readonly url: string;
    readonly headers: Readonly<Record<string, string | string[] | undefined>>;
    readonly body: string | Uint8Array | Blob | AsyncIterable<string | Uint8Array> | undefined;
    readonly signal: AbortSignal | undefined;
    readonly expectsStream: boolean;
    readonly bodyLimit?: number;
    readonly redirects: "declared" | "guarded" | "free";
  }
  interface TransportResponse {
    readonly status: number;
    header(name: string): string | undefined;
    headers(): Record<string, string | string[] | undefined>;
    readonly body: {
      read(limit: number): Promise<Uint8Array | undefined>;
      chunks(): AsyncIterable<Uint8Array>;
      cancel(): void;
    };
  }
  function urlOf<D extends core.AnyEndpoint | PathOrUrl_>(description: D, ...args: OptionalTail<core.SentSlots<SlotsOf<D>>>): string;
}

declare namespace released_clientSocket {
  function webSockets(options?: clientSocket.WebSocketsOptions): client.Sockets;
  interface WebSocketsOptions {
    readonly buffer?: number;
    readonly pingInterval?: number;
    readonly ws?: object;
  }
}

declare namespace released_clientUndici {
  interface UndiciOptions {
    readonly dispatcher?: undici_.Dispatcher;
  }
  function undiciTransport(options?: clientUndici.UndiciOptions): client.Transport;
}

declare namespace released_fp {
  const entityInvariant: fp_ts_lib_Invariant_js_.Invariant1<"endpoints-ts/Entity">;
  const headersInvariant: fp_ts_lib_Invariant_js_.Invariant1<"endpoints-ts/Headers">;
  const pathInvariant: fp_ts_lib_Invariant_js_.Invariant1<"endpoints-ts/Path">;
  const queryStringInvariant: fp_ts_lib_Invariant_js_.Invariant1<"endpoints-ts/QueryString">;
  const requestInvariant: fp_ts_lib_Invariant_js_.Invariant1<"endpoints-ts/Request">;
  const responseInvariant: fp_ts_lib_Invariant_js_.Invariant1<"endpoints-ts/Response">;
  const segmentInvariant: fp_ts_lib_Invariant_js_.Invariant1<"endpoints-ts/Segment">;
  const urlInvariant: fp_ts_lib_Invariant_js_.Invariant1<"endpoints-ts/Url">;
}

declare namespace released_headers {
  function acceptLanguage(): io_ts_.Type<readonly headers.LanguageRange[], unknown>;
  function cacheControl(): io_ts_.Type<headers.CacheControl, unknown>;
  interface CacheControl {
    readonly public?: boolean;
    readonly private?: boolean | readonly string[];
    readonly noCache?: boolean | readonly string[];
    readonly noStore?: boolean;
    readonly noTransform?: boolean;
    readonly mustRevalidate?: boolean;
    readonly proxyRevalidate?: boolean;
    readonly mustUnderstand?: boolean;
    readonly onlyIfCached?: boolean;
    readonly immutable?: boolean;
    readonly maxAge?: number;
    readonly sMaxage?: number;
    readonly maxStale?: boolean | number;
    readonly minFresh?: number;
    readonly staleWhileRevalidate?: number;
    readonly staleIfError?: number;
    readonly extensions?: Readonly<Record<string, string | true>>;
  }
  function checkRead(conditions: headers.Conditions, current: headers.Version): 304 | 412 | undefined;
  function checkWrite(conditions: headers.Conditions, current: headers.Version | undefined): 412 | undefined;
  function conditionalHeaders(): {
    readonly [Name in keyof Required<headers.Conditions>]: io_ts_.Type<headers.Conditions[Name], unknown>;
  };
  interface Conditions {
    readonly "if-match"?: readonly headers.EntityTag[] | "*" | undefined;
    readonly "if-none-match"?: readonly headers.EntityTag[] | "*" | undefined;
    readonly "if-modified-since"?: Date | undefined;
    readonly "if-unmodified-since"?: Date | undefined;
  }
  function contentDisposition(): io_ts_.Type<headers.ContentDisposition, unknown>;
  interface ContentDisposition {
    readonly type: "attachment" | "inline";
    readonly filename?: string | undefined;
  }
  function entityTag(): io_ts_.Type<headers.EntityTag, unknown>;
  interface EntityTag {
    readonly tag: string;
    readonly weak?: boolean;
  }
  function entityTags(): io_ts_.Type<readonly headers.EntityTag[] | "*", unknown>;
  function httpDate(): io_ts_.Type<Date, unknown>;
  function ifRange(): io_ts_.Type<headers.EntityTag | Date, unknown>;
  interface LanguageRange {
    readonly language: string;
    readonly quality?: number;
  }
  function location(): io_ts_.Type<string, unknown>;
  function preferredLanguage<const Language extends string>(wishes: readonly headers.LanguageRange[] | undefined, offered: readonly Language[]): Language | undefined;
  function retryAfter(): io_ts_.Type<number | Date, unknown>;
  function strongMatch(a: headers.EntityTag, b: headers.EntityTag): boolean;
  interface Version {
    readonly etag?: headers.EntityTag | undefined;
    readonly lastModified?: Date | undefined;
  }
  function weakMatch(a: headers.EntityTag, b: headers.EntityTag): boolean;
}

declare namespace released_interpreter {
  function alternativesOf(node: interpreter.ResponseNode): interpreter.StatusNode[];
  function arityOf(parts: readonly interpreter.Part[]): number;
  type CredentialScheme = SchemeDetails & SchemeOptions & {
    readonly name: string;
    readonly scopes: readonly string[];
  };
  type EntityFormat = FormatDetails & core.EntityOptions & {
    readonly mediaType: string;
  };
  type EntityNode = interpreter.EntityFormat | {
    readonly kind: "either";
    readonly alternatives: readonly [interpreter.EntityNode, interpreter.EntityNode];
  } | {
    readonly kind: "negotiated";
    readonly alternatives: readonly interpreter.EntityNode[];
  } | {
    readonly kind: "mapped";
    readonly entity: interpreter.EntityNode;
    readonly mapping: interpreter.Mapping;
  };
  function entityOf(parts: readonly interpreter.Part[]): interpreter.EntityNode | undefined;
  function faultsOf(operations: readonly interpreter.Operation[]): string[];
  function formatsOf(entity: interpreter.EntityNode | undefined): interpreter.EntityFormat[];
  interface Framing {
    readonly name: "bytes" | "text" | "jsonLines" | "events";
    readonly reader: (tools: interpreter.FramingTools) => (chunk: Uint8Array | undefined) => Iterable<unknown>;
    readonly writer: (tools: interpreter.FramingTools) => ((item: unknown) => string | Uint8Array) & {
      readonly end?: () => void;
    };
  }
  interface FramingTools {
    readonly itemLimit: number;
    readonly charset: string | undefined;
    readonly decode: (bytes: Uint8Array | undefined, more: boolean) => string;
    readonly parse: (json: string) => unknown;
    readonly print: (value: unknown) => string;
    readonly fail: (code: string, message: string) => never;
  }
  function isEndpoint(api: core.Api): api is core.AnyEndpoint;
  type LeafPart = interpreter.PathPart | interpreter.ParameterPart | {
    readonly kind: "body";
    readonly entity: interpreter.EntityNode;
  };
  function leavesOf(parts: readonly interpreter.Part[]): interpreter.LeafPart[];
  function mapEndpoints(api: core.Api, f: (endpoint: core.AnyEndpoint, keys: readonly string[]) => unknown, keys?: readonly string[]): unknown;
  interface Mapping {
    readonly decode: (inner: unknown) => core.Validated<unknown>;
    readonly encode: (outer: unknown) => unknown;
  }
  interface MultipartFraming {
    readonly boundary: () => string;
    readonly join: (parts: readonly interpreter.MultipartPart[], boundary: string) => Blob;
    readonly stream: (parts: AsyncIterable<interpreter.MultipartPart>, boundary: string) => AsyncIterable<string | Uint8Array>;
  }
  interface MultipartPart {
    readonly name: string;
    readonly content: string | File | core.StreamedFile;
    readonly isJson: boolean;
  }
  function offeredTypesOf({ endpoint }: interpreter.Operation): string[];
  interface Operation {
    readonly name: string;
    readonly keys: readonly string[];
    readonly method: string;
    readonly template: string;
    readonly auth: readonly interpreter.SchemeNode[];
    readonly errors: core.ErrorFormat;
    readonly endpoint: core.AnyEndpoint;
  }
  function operationOf(endpoint: core.AnyEndpoint, keys: readonly string[]): interpreter.Operation;
  function operationsOf(api: core.Api): interpreter.Operation[];
  interface ParameterPart {
    readonly kind: "query" | "header" | "cookie" | "setCookie";
    readonly name: string;
    readonly codec: schema.AnyCodec;
    readonly docs: core.ParameterDocs;
  }
  type Part = interpreter.LeafPart | {
    readonly kind: "record";
    readonly parts: readonly interpreter.ParameterPart[];
  } | {
    readonly kind: "mapped";
    readonly parts: readonly interpreter.Part[];
    readonly mapping: interpreter.Mapping;
  };
  function pathOf(parts: readonly interpreter.Part[]): interpreter.PathPart[];
  type PathPart = {
    readonly kind: "literal";
    readonly text: string;
  } | interpreter.SegmentPart | {
    readonly kind: "remainingSegments";
    readonly name: string;
    readonly docs: core.ParameterDocs;
  };
  function reasonPhrase(status: number | string): string;
  function refusalStatusesOf(operation: interpreter.Operation): number[];
  function responseArityOf(node: interpreter.ResponseNode): number;
  type ResponseNode = interpreter.StatusNode | {
    readonly kind: "oneOf";
    readonly alternatives: readonly interpreter.StatusNode[];
  } | {
    readonly kind: "either";
    readonly alternatives: readonly [interpreter.ResponseNode, interpreter.ResponseNode];
  } | {
    readonly kind: "found";
    readonly alternatives: readonly [interpreter.ResponseNode, interpreter.StatusNode];
  } | {
    readonly kind: "added";
    readonly response: interpreter.ResponseNode;
    readonly parts: readonly interpreter.Part[];
  } | {
    readonly kind: "mapped";
    readonly response: interpreter.ResponseNode;
    readonly mapping: interpreter.Mapping;
  };
  type SchemeNode = interpreter.CredentialScheme | {
    readonly kind: "anonymous";
  };
  type SchemesOf<A> = A extends core.AnyEndpoint ? A["~auth"] : string extends keyof A ? never : {
    [K in keyof A]: interpreter.SchemesOf<A[K]>;
  }[keyof A];
  interface SegmentPart {
    readonly kind: "segment";
    readonly name: string;
    readonly codec: schema.AnyCodec;
    readonly prefix: string;
    readonly suffix: string;
    readonly docs: core.ParameterDocs;
  }
  interface StatusNode {
    readonly kind: "status";
    readonly status: number | core.StatusRange;
    readonly parts: readonly interpreter.Part[];
    readonly hasBody: boolean;
    readonly docs: core.ResponseDocs;
  }
}

declare namespace released_openapi {
  function asyncApi(api: core.Api, options: openapi.AsyncApiOptions): openapi.AsyncApiDocument;
  interface AsyncApiDocument {
    asyncapi: string;
    info: openapi.AsyncApiOptions["info"];
    servers?: Record<string, AsyncApiServer>;
    channels: Record<string, AsyncApiObject>;
    operations: Record<string, AsyncApiObject>;
    components?: Record<string, Record<string, AsyncApiObject>>;
  }
  interface AsyncApiOptions extends WarningOptions {
    readonly info: Omit<openapi3_ts_.oas31.InfoObject, "summary">;
    readonly servers?: Readonly<Record<string, AsyncApiServer>>;
    readonly [extension: `x-${string}`]: unknown;
  }
  function openApi<Version extends openapi.OpenApiVersion = "3.1">(api: core.Api, options: openapi.OpenApiOptions<Version>): openapi.OpenApiDocument<Version>;
  type OpenApiDocument<Version extends openapi.OpenApiVersion = "3.1"> = Documents[Version] & {
    paths: NonNullable<Documents[Version]["paths"]>;
  };
  interface OpenApiOptions<Version extends openapi.OpenApiVersion = openapi.OpenApiVersion> extends WarningOptions {
    readonly openapi?: Version;
    readonly info: Documents[NoInfer<Version>]["info"];
    readonly servers?: Documents[NoInfer<Version>]["servers"];
    readonly tags?: Documents[NoInfer<Version>]["tags"];
    readonly externalDocs?: Documents[NoInfer<Version>]["externalDocs"];
    readonly [extension: `x-${string}`]: unknown;
  }
  type OpenApiVersion = "3.0" | "3.1" | "3.2";
  function toJson(document: object): string;
  function toYaml(document: object): string;
}

declare namespace released_openapiDocs {
  interface DocsHost {
    get(path: string, handler: (request: Incoming, reply: Reply_) => Promise<unknown>): unknown;
  }
  interface DocsOptions {
    readonly title?: string;
    readonly swaggerUi?: Readonly<Record<string, unknown>>;
  }
  function fastifyDocs(document: AnyDocument, options?: openapiDocs.DocsOptions): (app: openapiDocs.DocsHost) => Promise<void>;
  function webDocs(document: AnyDocument, options?: openapiDocs.DocsOptions & {
    readonly prefix?: string;
  }): (request: Request) => Promise<Response>;
}

declare namespace released_query {
  function createQueries<A extends core.Api>(api: A, client: NoInfer<client.Client<A>>, options?: query.QueriesOptions): query.Queries<A>;
  interface EndpointQueries<Slots extends unknown[], Value, Schemes = never> {
    queryKey(...args: Arguments<Slots>): _tanstack_query_core_.DataTag<_tanstack_query_core_.QueryKey, query.QueryData<Value>, client.ClientError>;
    queryOptions(...args: QueryArguments<Slots, Schemes>): query.QueryOptions<query.QueryData<Value>>;
    queryOptions(...args: QueryArguments<Slots, Schemes, _tanstack_query_core_.SkipToken>): query.QueryOptions<query.QueryData<Value>, _tanstack_query_core_.SkipToken>;
    infiniteQueryOptions<Param>(paging: query.Paging<query.QueryData<Value>, Param> & {
      readonly args: (param: Param) => QueryArguments<Slots, Schemes>;
    }): query.InfiniteQueryOptions<query.QueryData<Value>, Param>;
    infiniteQueryOptions<Param>(paging: query.Paging<query.QueryData<Value>, Param> & {
      readonly args: ((param: Param) => QueryArguments<Slots, Schemes>) | _tanstack_query_core_.SkipToken;
    }): query.InfiniteQueryOptions<query.QueryData<Value>, Param, _tanstack_query_core_.SkipToken>;
    mutationOptions(options?: client.CallOptions<Schemes>): query.MutationOptions<Value, core.SentValue<Slots>>;
  }
  interface InfiniteQueryOptions<Data, Param, Skip = never> extends query.Paging<Data, Param>, FailsWithClientError {
    readonly queryKey: _tanstack_query_core_.DataTag<_tanstack_query_core_.QueryKey, _tanstack_query_core_.InfiniteData<Data, Param>, client.ClientError>;
    readonly queryFn: ((context: {
      readonly signal: AbortSignal;
      readonly pageParam: Param;
    }) => Promise<Data>) | Skip;
  }
  function keyOf(queries: object): _tanstack_query_core_.QueryKey;
  interface MutationOptions<Value, Variables> extends FailsWithClientError {
    readonly mutationKey: _tanstack_query_core_.QueryKey;
    readonly mutationFn: (variables: Variables) => Promise<Value>;
  }
  interface Paging<Data, Param> {
    readonly initialPageParam: Param;
    readonly getNextPageParam: Neighbour<Data, Param>;
    readonly getPreviousPageParam?: Neighbour<Data, Param>;
  }
  type Queries<A> = A extends core.AnyEndpoint ? query.EndpointQueries<core.SentSlots<A["~in"]>, core.ReceivedValue<A["~out"]>, A["~auth"]> : {
    readonly [K in keyof A]: query.Queries<A[K]>;
  };
  interface QueriesOptions {
    readonly prefix?: _tanstack_query_core_.QueryKey | undefined;
  }
  type QueryData<Value> = Value extends void ? null : Value;
  interface QueryOptions<Data, Skip = never> extends FailsWithClientError {
    readonly queryKey: _tanstack_query_core_.DataTag<_tanstack_query_core_.QueryKey, Data, client.ClientError>;
    readonly queryFn: ((context: {
      readonly signal: AbortSignal;
    }) => Promise<Data>) | Skip;
  }
}

declare namespace released_schema {
  function annotate<C extends schema.AnyCodec>(codec: C, annotations: schema.Annotations<NoInfer<schema.Sent<C>>>): C;
  interface Annotations<A> {
    readonly name?: string;
    readonly title?: string;
    readonly description?: string;
    readonly examples?: readonly A[];
    readonly deprecated?: boolean;
    readonly secret?: boolean;
  }
  interface AnyCodec {
    readonly _A: unknown;
    readonly name: string;
  }
  function array<C extends schema.AnyCodec>(item: C, constraints?: schema.ArrayConstraints): schema.CodecOver<C, C["_A"][], schema.Sent<C>[]>;
  interface ArrayConstraints {
    readonly minItems?: number;
    readonly maxItems?: number;
    readonly uniqueItems?: boolean;
  }
  function base64(): io_ts_.Type<Uint8Array, string>;
  function bigint(): io_ts_.Type<bigint, string>;
  function boolean(): io_ts_.Type<boolean>;
  type CodecOver<Parts, A, S> = true extends schema.Differs<Parts> ? schema.TwoViewCodec<A, S> : io_ts_.Type<A, unknown>;
  function commaSeparated<C extends schema.AnyCodec>(item: C, constraints?: schema.ArrayConstraints): schema.CodecOver<C, C["_A"][], schema.Sent<C>[]>;
  function covering<A>(): <C extends schema.AnyCodec>(codec: C & (Same<Writable<A>, Writable<C["_A"]>> extends true ? unknown : {
    readonly "must describe exactly": schema.Plain<A>;
  })) => C;
  function date(): io_ts_.Type<string>;
  function dateTime(): io_ts_.Type<Date, string>;
  type Dictionary<Key extends string, Value> = string extends Key ? {
    [key: string]: Value;
  } : {
    [K in Key]?: Value;
  };
  type Differs<C> = C extends {
    readonly _differs: infer D;
  } ? D : C extends {
    readonly props: infer P;
  } ? schema.Differs<P[keyof P]> : C extends {
    readonly _tag: Wrapper;
    readonly type: infer Inner;
  } ? schema.Differs<Inner> : C extends {
    readonly types: readonly (infer Member)[];
  } ? schema.Differs<Member> : C extends {
    readonly codomain: infer Value;
  } ? schema.Differs<Value> : false;
  function duration(): io_ts_.Type<string>;
  function email(): io_ts_.Type<string>;
  function enumeration<const Values extends readonly schemaShape.Literal[]>(values: Values): io_ts_.Type<Values[number]>;
  function enumeration<Enum extends Readonly<Record<string, string | number>>>(members: Enum): io_ts_.Type<Enum[keyof Enum]>;
  function extend<P extends schema.Props, More extends schema.Props>(codec: schema.HasFields<P>, more: More): schema.ObjectCodec<{
    [K in keyof P | keyof More]: K extends keyof More ? More[K] : P[K & keyof P];
  }>;
  function file({ maxBytes, mediaTypes }?: schema.FileConstraints): io_ts_.Type<File>;
  interface FileConstraints {
    readonly maxBytes?: number;
    readonly mediaTypes?: readonly string[];
  }
  interface HasFields<P extends schema.Props> {
    readonly props: P;
    readonly _tag?: "InterfaceType";
    readonly rest?: schema.AnyCodec;
  }
  function int(constraints?: schema.NumberConstraints): io_ts_.Type<number>;
  interface KeyCodec extends schema.AnyCodec {
    readonly _A: string;
  }
  function lazy<A, S = A>(name: string, define: () => {
    readonly _A: A;
    readonly name: string;
  }): schema.TwoViewCodec<A, S>;
  function map<K extends schema.KeyCodec, V extends schema.AnyCodec>(key: K, value: V): schema.CodecOver<V, Map<K["_A"], V["_A"]>, ReadonlyMap<K["_A"], schema.Sent<V>>>;
  function nullable<C extends schema.AnyCodec>(codec: C): schema.CodecOver<C, C["_A"] | null, schema.Sent<C> | null>;
  function number(constraints?: schema.NumberConstraints): io_ts_.Type<number>;
  interface NumberConstraints {
    readonly minimum?: number;
    readonly maximum?: number;
    readonly exclusiveMinimum?: number;
    readonly exclusiveMaximum?: number;
    readonly multipleOf?: number;
    readonly format?: string;
  }
  function object<P extends schema.Props>(props: P): schema.ObjectCodec<P>;
  function object<P extends schema.Props, Rest extends schema.AnyCodec>(props: P, options: {
    readonly rest: Rest;
  }): schema.OpenObjectCodec<P, Rest>;
  interface ObjectCodec<P extends schema.Props> extends io_ts_.Type<schema.ReceivedFields<P>, unknown> {
    readonly props: P;
  }
  function omit<P extends schema.Props, K extends keyof P & string>(codec: schema.HasFields<P>, ...names: K[]): schema.ObjectCodec<{
    [Name in Exclude<keyof P, K>]: P[Name];
  }>;
  interface OpenObjectCodec<P extends schema.Props, Rest extends schema.AnyCodec> extends io_ts_.Type<schema.WithRest<schema.ReceivedFields<P>, Rest["_A"]>, unknown> {
    readonly props: P;
    readonly rest: Rest;
    readonly _differs: schema.Differs<P[keyof P] | Rest>;
    readonly _sent: schema.WithRest<schema.SentFields<P>, schema.Sent<Rest>>;
  }
  function option<C extends schema.AnyCodec>(codec: C): schema.CodecOver<C, fp_ts_lib_Option_js_.Option<C["_A"]>, fp_ts_lib_Option_js_.Option<schema.Sent<C>>>;
  function optional<C extends schema.AnyCodec>(codec: C): schema.CodecOver<C, C["_A"] | undefined, schema.Sent<C> | undefined>;
  type OptionalProps<P extends schema.Props> = {
    [K in keyof P]: schema.CodecOver<P[K], P[K]["_A"] | undefined, schema.Sent<P[K]> | undefined>;
  };
  function partial<P extends schema.Props>(codec: schema.HasFields<P>): schema.ObjectCodec<schema.OptionalProps<P>>;
  function pick<P extends schema.Props, K extends keyof P & string>(codec: schema.HasFields<P>, ...names: K[]): schema.ObjectCodec<{
    [Name in K]: P[Name];
  }>;
  type Plain<A> = {
    [K in keyof A]: A[K];
  } & {};
  interface Props {
    readonly [name: string]: schema.AnyCodec;
  }
  type Received<C extends schema.AnyCodec> = C["_A"];
  type ReceivedFields<P extends schema.Props> = undefined extends P[keyof P]["_A"] ? schema.Plain<{
    -readonly [K in keyof P as undefined extends P[K]["_A"] ? never : K]: P[K]["_A"];
  } & {
    -readonly [K in keyof P as undefined extends P[K]["_A"] ? K : never]?: P[K]["_A"];
  }> : {
    -readonly [K in keyof P]: P[K]["_A"];
  };
  function record<K extends schema.KeyCodec, V extends schema.AnyCodec>(key: K, value: V): schema.CodecOver<V, schema.Dictionary<K["_A"], V["_A"]>, schema.Dictionary<K["_A"], schema.Sent<V>>>;
  type Sent<C extends schema.AnyCodec> = true extends schema.Differs<C> ? SentOf<C> : C["_A"];
  type SentByAny<C> = C extends schema.AnyCodec ? schema.Sent<C> : never;
  type SentFields<P> = schema.Plain<{
    -readonly [K in keyof P as undefined extends SentBy<P[K]> ? never : K]: SentBy<P[K]>;
  } & {
    -readonly [K in keyof P as undefined extends SentBy<P[K]> ? K : never]?: SentBy<P[K]>;
  }>;
  type SentItems<Items> = {
    -readonly [K in keyof Items]: SentBy<Items[K]>;
  };
  function standard<Input, Output>(schema: schema.StandardSchema<Input, Output>): schema.TwoViewCodec<Output, Input>;
  interface StandardSchema<Input = unknown, Output = Input> {
    readonly "~standard": {
      readonly vendor: string;
      readonly validate: (value: unknown) => unknown;
      readonly types?: {
        readonly input: Input;
        readonly output: Output;
      } | undefined;
    };
  }
  function string(constraints?: schema.StringConstraints): io_ts_.Type<string>;
  interface StringConstraints {
    readonly minLength?: number;
    readonly maxLength?: number;
    readonly pattern?: string;
    readonly format?: string;
  }
  function taggedUnion<const Members extends readonly schema.AnyCodec[]>(tag: string, members: Members): schema.CodecOver<Members[number], Members[number]["_A"], schema.SentByAny<Members[number]>>;
  function tuple<const Items extends readonly schema.AnyCodec[]>(items: Items): schema.CodecOver<Items[number], {
    -readonly [K in keyof Items]: Items[K]["_A"];
  }, schema.SentItems<Items>>;
  interface TwoViewCodec<A, S> extends io_ts_.Type<A, unknown> {
    readonly _differs: true;
    readonly _sent: S;
  }
  function union<const Members extends readonly schema.AnyCodec[]>(members: Members): schema.CodecOver<Members[number], Members[number]["_A"], schema.SentByAny<Members[number]>>;
  function unnamed<C extends schema.AnyCodec>(codec: C): C;
  function url(): io_ts_.Type<string>;
  function uuid(): io_ts_.Type<string>;
  function withDefault<C extends schema.AnyCodec>(codec: C, value: NoInfer<schema.Sent<C>>): schema.TwoViewCodec<C["_A"], schema.Sent<C> | undefined>;
  type WithRest<Known, Rest> = [Rest] extends [never] ? Known : schema.Plain<Known & {
    [name: string]: Rest | Known[keyof Known];
  }>;
  function withWire<C extends schema.AnyCodec>(codec: C, wire: schema.AnyCodec): C;
  function xmap<C extends schema.AnyCodec, B>(codec: C, decode: (value: C["_A"]) => B, encode: (value: B) => NoInfer<schema.Sent<C>>, options?: schema.XmapOptions): io_ts_.Type<B, unknown>;
  interface XmapOptions {
    readonly is?: (value: unknown) => boolean;
  }
  function xmapPartial<C extends schema.AnyCodec, B>(codec: C, decode: (value: C["_A"]) => fp_ts_lib_Either_js_.Either<string | readonly string[], B>, encode: (value: B) => NoInfer<schema.Sent<C>>, options?: schema.XmapOptions): io_ts_.Type<B, unknown>;
}

declare namespace released_schemaShape {
  interface AnnotatedShape {
    readonly kind: "annotated";
    readonly inner: schemaShape.Shape;
    readonly name?: string | undefined;
    readonly title?: string | undefined;
    readonly description?: string | undefined;
    readonly examples?: (() => readonly unknown[]) | undefined;
    readonly deprecated?: boolean | undefined;
    readonly secret?: boolean | undefined;
  }
  interface ArrayShape {
    readonly kind: "array";
    readonly item: schemaShape.Shape;
    readonly constraints?: schema.ArrayConstraints;
    readonly check?: schemaShape.Check<readonly unknown[]> | undefined;
    readonly commaSeparated?: boolean;
  }
  type Check<A> = (value: A) => string | undefined;
  function childrenOf(shape: schemaShape.Shape): readonly schemaShape.Shape[];
  interface ConversionShape {
    readonly kind: "conversion";
    readonly inner: schemaShape.Shape;
    readonly opaque?: boolean;
    readonly decode: (inner: unknown) => unknown;
    readonly encode: (value: unknown) => unknown;
  }
  interface CustomShape {
    readonly kind: "custom";
    readonly label: string;
    readonly wire: schemaShape.Shape | undefined;
    readonly jsonSchema?: (target: "draft-2020-12" | "draft-07" | "openapi-3.0") => Record<string, unknown> | undefined;
    readonly decode: (wire: unknown, misfit: unknown) => unknown;
    readonly encode?: (value: unknown, limits: EngineLimits) => unknown;
  }
  function decodeJson<C extends schema.AnyCodec>(codec: C, json: unknown): fp_ts_lib_Either_js_.Either<readonly schemaShape.Problem[], schema.Received<C>>;
  interface Discriminator {
    readonly name: string;
    readonly variants: ReadonlyMap<schemaShape.Literal, schemaShape.Shape>;
    readonly wireOnly: boolean;
  }
  function discriminatorOf(union: schemaShape.UnionShape): schemaShape.Discriminator | undefined;
  function encodeJson<C extends schema.AnyCodec>(codec: C, value: schema.Sent<C>): fp_ts_lib_Either_js_.Either<readonly schemaShape.Problem[], unknown>;
  interface EnumShape {
    readonly kind: "enum";
    readonly values: readonly schemaShape.Literal[];
  }
  interface Field {
    readonly name: string;
    readonly shape: schemaShape.Shape;
    readonly alwaysKeyed?: boolean;
  }
  interface FileShape {
    readonly kind: "file";
    readonly maxBytes?: number | undefined;
    readonly mediaTypes?: readonly string[] | undefined;
    readonly check: schemaShape.Check<Blob>;
  }
  interface IntersectionShape {
    readonly kind: "intersection";
    readonly members: readonly schemaShape.Shape[];
  }
  function isOptional(shape: schemaShape.Shape): boolean;
  interface LazyShape {
    readonly kind: "lazy";
    readonly name: string;
    readonly resolve: () => schemaShape.Shape;
  }
  type Literal = string | number | boolean;
  interface NumberShape {
    readonly kind: "number";
    readonly integer?: boolean;
    readonly constraints?: schema.NumberConstraints;
    readonly check?: schemaShape.Check<number> | undefined;
  }
  interface ObjectShape {
    readonly kind: "object";
    readonly fields: readonly schemaShape.Field[];
    readonly rest?: {
      readonly key: schemaShape.Shape;
      readonly value: schemaShape.Shape;
      readonly dropsOtherKeys?: boolean;
    };
  }
  interface OptionalShape {
    readonly kind: "optional";
    readonly inner: schemaShape.Shape;
    readonly default?: () => unknown;
    readonly defers?: boolean;
  }
  interface Outline {
    readonly optional: boolean;
    readonly list: "repeated" | "comma" | undefined;
    readonly types: ReadonlySet<schemaShape.WireType>;
    readonly literals: readonly string[];
    readonly format: string | undefined;
    readonly secret: boolean;
    readonly maxBytes: number | undefined;
  }
  function outlineOf(codec: schema.AnyCodec): schemaShape.Outline;
  interface Problem {
    readonly path: readonly (string | number)[];
    readonly code: string;
    readonly message: string;
  }
  interface RefinementShape {
    readonly kind: "refinement";
    readonly inner: schemaShape.Shape;
    readonly predicate: (value: unknown) => boolean;
    readonly expected: string;
  }
  type Shape = {
    readonly kind: "any";
  } | {
    readonly kind: "never";
  } | {
    readonly kind: "null";
  } | {
    readonly kind: "boolean";
  } | schemaShape.StringShape | schemaShape.NumberShape | schemaShape.EnumShape | schemaShape.FileShape | schemaShape.ArrayShape | schemaShape.TupleShape | schemaShape.ObjectShape | schemaShape.UnionShape | schemaShape.IntersectionShape | schemaShape.OptionalShape | schemaShape.LazyShape | schemaShape.AnnotatedShape | schemaShape.RefinementShape | schemaShape.ConversionShape | schemaShape.CustomShape;
  function shapeOf(codec: schema.AnyCodec): schemaShape.Shape;
  interface StringShape {
    readonly kind: "string";
    readonly constraints?: schema.StringConstraints;
    readonly check?: schemaShape.Check<string> | undefined;
    readonly expected?: string;
  }
  function toCodec(shape: schemaShape.Shape): schema.AnyCodec;
  interface TupleShape {
    readonly kind: "tuple";
    readonly items: readonly schemaShape.Shape[];
    readonly open?: boolean;
  }
  interface UnionShape {
    readonly kind: "union";
    readonly members: readonly schemaShape.Shape[];
    readonly tag?: string;
  }
  type WireType = "string" | "integer" | "number" | "boolean" | "null" | "json" | "file" | "opaque";
}

declare namespace released_server {
  type Answer<Value> = Value | Promise<Value> | fp_ts_lib_TaskEither_js_.TaskEither<unknown, Value>;
  interface Context<Principal = unknown> {
    readonly signal: AbortSignal;
    readonly principal: Principal;
    readonly operation: interpreter.Operation;
    readonly url: string;
    readonly mediaType: string | undefined;
    readonly lastEventId: string | undefined;
    header(name: string): string | undefined;
  }
  interface Continued<Values> extends server.Reply {
    readonly "~values": (values: Values) => Values;
  }
  interface DeclaredResponse {
    readonly status: number;
    readonly body?: unknown;
    readonly headers?: unknown;
  }
  type GroupSetups<A> = {
    readonly [K in keyof A]?: {
      readonly middleware?: readonly AnyMiddleware[];
      readonly groups?: A[K] extends core.AnyEndpoint ? never : server.GroupSetups<A[K]>;
    };
  };
  type Handler<E extends core.AnyEndpoint, S = unknown> = [E["~auth"]] extends [never] ? (...args: [...core.ReceivedSlots<E["~in"]>, context: ContextOf<undefined, S>]) => server.Answer<core.SentValue<E["~out"]>> : NameOf<E["~auth"]> extends keyof VerifiersIn<S> ? (...args: [...core.ReceivedSlots<E["~in"]>, context: ContextOf<PrincipalOf<E["~auth"], VerifiersIn<S>>, S>]) => server.Answer<core.SentValue<E["~out"]>> : server.MissingVerifier<Exclude<NameOf<E["~auth"]>, keyof VerifiersIn<S>>>;
  type Handlers<A, S = unknown> = A extends core.AnyEndpoint ? server.Handler<A, S> : {
    readonly [K in keyof A]: server.Handlers<A[K], SetupAt<S, K>>;
  };
  function implement<A extends core.Api>(api: A, handlers: NoInfer<server.Handlers<A>>): server.Service;
  function implement<A extends core.Api, V extends server.Verifiers<A>, M extends AnyMiddleware = never, G extends server.GroupSetups<A> = Record<never, never>>(api: A, setup: server.Setup<A, V, M, G> & NoInfer<object extends server.Verifiers<A> ? unknown : {
    verifiers: unknown;
  }>, handlers: NoInfer<server.Handlers<A, {
    verifiers: V;
    middleware: M[];
    groups: G;
  }>>): server.Service;
  function middleware<Values>(run: server.Middleware<Values>): server.Middleware<Values>;
  type Middleware<Values = object> = (context: server.MiddlewareContext, next: server.Next) => Promise<server.Continued<Values>>;
  interface MiddlewareContext extends server.Context {
    authenticate(): Promise<unknown>;
  }
  interface MissingVerifier<SchemeName> {
    readonly "add a verifier for this scheme: implement(api, { verifiers }, handlers)": SchemeName;
  }
  type Next = <Values extends object = object>(values?: Values) => Promise<server.Continued<Values>>;
  class Refusal extends Error {
    readonly name: string;
    readonly status: number;
    readonly messages: readonly string[];
    readonly code: string | undefined;
    readonly headers: Readonly<Record<string, string | readonly string[]>>;
    constructor(status: number, messages: string | readonly string[], options?: {
      readonly code?: string;
      readonly headers?: server.Refusal["headers"];
    });
  }
  interface Reply {
    readonly status: number;
    readonly headers: Record<string, string | string[] | undefined>;
    readonly error?: unknown;
  }
  interface ServerLimits {
    readonly body?: number;
    readonly file?: number;
    readonly upload?: number;
    readonly parts?: number;
    readonly item?: number;
    readonly depth?: number;
    readonly messages?: number;
    readonly echo?: number;
  }
  interface Service {
    readonly kind: "service";
    readonly operations: readonly interpreter.Operation[];
  }
  interface Setup<A, V = server.Verifiers<A>, M = AnyMiddleware, G = server.GroupSetups<A>> {
    readonly verifiers?: V;
    readonly middleware?: readonly M[];
    readonly groups?: G;
    readonly onError?: (error: unknown, context: server.Context) => server.DeclaredResponse | undefined | Promise<server.DeclaredResponse | undefined>;
    readonly deadline?: number | ((operation: interpreter.Operation) => number | undefined);
    readonly limits?: server.ServerLimits;
    readonly exposeErrors?: boolean;
  }
  type Verifier<Credential, Principal = unknown> = (credential: Credential, context: server.Context<undefined>) => Principal | Rejected | Promise<Principal | Rejected>;
  type Verifiers<A> = VerifiersOf<interpreter.SchemesOf<A>>;
}

declare namespace released_serverAssets {
  function assetDigests(directory: string | URL): Promise<core.AssetDigests>;
  function serveAssets(directory: string | URL, options?: serverAssets.ServeAssetsOptions): (asset: core.AssetRequest, context: server.Context) => Promise<core.AssetResponse>;
  interface ServeAssetsOptions {
    readonly index?: readonly string[];
    readonly precompressed?: boolean;
    readonly cacheControl?: string;
  }
}

declare namespace released_serverFastify {
  function fastifyContext(context: server.Context): {
    request: fastify_.FastifyRequest;
    reply: fastify_.FastifyReply;
  };
  const fastifyOptions: serverFastify.FastifyOptions;
  interface FastifyOptions {
    readonly routerOptions: {
      readonly maxParamLength: number;
    };
    readonly frameworkErrors: (error: fastify_.FastifyError, request: fastify_.FastifyRequest, reply: fastify_.FastifyReply) => void;
  }
  function fastifyRoutes(service: server.Service, options?: serverFastify.FastifyRoutesOptions): (app: fastify_.FastifyInstance) => Promise<void>;
  interface FastifyRoutesOptions {
    readonly route?: (operation: interpreter.Operation) => fastify_.RouteShorthandOptions | undefined;
    readonly closeGrace?: number;
    readonly sockets?: serverFastify.SocketOptions;
  }
  interface SocketOptions {
    readonly origins?: readonly string[] | ((origin: string) => boolean);
    readonly pingInterval?: number;
    readonly idleTimeout?: number;
    readonly buffer?: number;
  }
}

declare namespace released_serverWeb {
  function inProcessFetch(service: server.Service, options?: serverWeb.WebOptions): (url: string, init: RequestInit) => Promise<Response>;
  function webHandler(service: server.Service, options?: serverWeb.WebOptions): (request: Request) => Promise<Response>;
  interface WebOptions {
    readonly basePath?: string;
    readonly fallback?: (request: Request) => Response | Promise<Response>;
    readonly log?: (error: unknown, operation: string) => void;
  }
  function webRequest(context: server.Context): Request;
}

declare namespace released_testkit {
  function arbitraryOf<C extends schema.AnyCodec>(codec: C, options?: testkit.ArbitraryOptions): fast_check_.Arbitrary<schema.Sent<C>>;
  interface ArbitraryOptions {
    readonly supplies?: readonly testkit.Supply[] | undefined;
    readonly plausible?: boolean | undefined;
  }
  function assertLaws(api: core.Api, options?: testkit.LawOptions): Promise<void>;
  function checkLaws(api: core.Api, options?: testkit.LawOptions): Promise<testkit.LawViolation[]>;
  interface LawOptions {
    readonly runs?: number | undefined;
    readonly seed?: number | undefined;
    readonly supplies?: readonly testkit.Supply[] | undefined;
  }
  interface LawViolation {
    readonly name: string;
    readonly part: "request" | "response" | "codec";
    readonly example: unknown;
    readonly message: string;
  }
  type MockHandlers<A, V = unknown> = SomeHandlers<A, MockSetup<A, V>>;
  interface MockOptions<A, V = Partial<server.Verifiers<A>>> {
    readonly seed?: number | undefined;
    readonly supplies?: readonly testkit.Supply[] | undefined;
    readonly verifiers?: V;
  }
  interface MockPrincipal {
    readonly credential: unknown;
    readonly scopes: readonly string[];
  }
  function mockService<A extends core.Api, V extends Partial<server.Verifiers<A>>>(api: A, options?: testkit.MockOptions<A, V>, handlers?: NoInfer<testkit.MockHandlers<A, V>>): server.Service;
  function requestArbitrary<E extends core.AnyEndpoint>(endpoint: E, options?: testkit.ArbitraryOptions): fast_check_.Arbitrary<core.SentSlots<E["~in"]>>;
  function responseArbitrary<E extends core.AnyEndpoint>(endpoint: E, options?: testkit.ArbitraryOptions): fast_check_.Arbitrary<core.SentValue<E["~out"]>>;
  function supply<C extends schema.AnyCodec>(codec: C, arbitrary: fast_check_.Arbitrary<NoInfer<schema.Sent<C>>>): testkit.Supply;
  interface Supply {
    readonly codec: schema.AnyCodec;
    readonly arbitrary: fast_check_.Arbitrary<unknown>;
  }
}

type AnyDocument = Documents[openapi.OpenApiVersion];
type AnyMiddleware = (context: server.MiddlewareContext, next: server.Next) => Promise<server.Reply>;
type AnyScheme = core.Scheme<string, unknown> | core.Anonymous;
type AnyViews = core.Views<unknown, unknown>;
type Arguments<T extends unknown[], Skip = never> = T extends [...infer Before, infer Last] ? undefined extends Last ? [...Arguments<Before, Skip>, (Last | Skip)?] : {
  [K in keyof T]: T[K] | Skip;
} : T;
type AsyncApiObject = {
  [field: string]: unknown;
};
interface AsyncApiServer {
  readonly host: string;
  readonly protocol: "ws" | "wss";
  readonly pathname?: string;
  readonly description?: string;
}
type CacheHeaders = {
  etag: string;
  "last-modified": string;
  "cache-control": string;
  vary?: string | undefined;
};
type CallArguments<E extends core.AnyEndpoint> = [...OptionalTail<core.SentSlots<E["~in"]>>, options?: client.CallOptions<E["~auth"]>];
type Case<Status, Body extends core.Slots, Added extends core.Slots> = Added extends [] ? Body extends [] ? {
  status: Status;
} : core.Viewed<{
  status: Status;
  body: core.SentValue<Body>;
}, {
  status: Status;
  body: core.ReceivedValue<Body>;
}> : Body extends [] ? core.Viewed<{
  status: Status;
  headers: core.SentValue<Added>;
}, {
  status: Status;
  headers: core.ReceivedValue<Added>;
}> : core.Viewed<{
  status: Status;
  body: core.SentValue<Body>;
  headers: core.SentValue<Added>;
}, {
  status: Status;
  body: core.ReceivedValue<Body>;
  headers: core.ReceivedValue<Added>;
}>;
type Cases<C extends Member["~case"], Declared> = C extends unknown ? Case<StatusesOf<C["status"], Declared>, C["body"], C["added"]> : never;
type ContextOf<Principal, S> = [MiddlewareIn<S>] extends [never] ? server.Context<Principal> : server.Context<Principal> & ValuesOf<MiddlewareIn<S>>;
type CredentialSource<Credential> = Credential | undefined | (() => Credential | undefined | Promise<Credential | undefined>);
interface Description<Kind extends string, T extends core.Slots> {
  readonly kind: Kind;
  readonly "~slots": T;
}
type Details = Pick<client.ClientError, "kind" | "endpoint" | "method" | "url" | "status" | "messages">;
type Digit = 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9;
interface Documents {
  "3.0": openapi3_ts_.oas30.OpenAPIObject;
  "3.1": openapi3_ts_.oas31.OpenAPIObject;
  "3.2": openapi3_ts_.oas32.OpenAPIObject;
}
interface EngineLimits {
  readonly depth: number;
  readonly messages: number;
  readonly echo: number;
}
interface FailsWithClientError {
  readonly retryDelay?: (failures: number, error: client.ClientError) => number;
  readonly throwOnError?: (error: client.ClientError) => boolean;
}
type FieldsSlot<F extends core.Fields> = core.Viewed<SentFields_<F, OmissibleKeys<F>>, {
  -readonly [K in keyof F]: F[K]["_A"];
}>;
type FileHeaders = CacheHeaders & {
  "content-type": string;
  "content-length"?: number | undefined;
  "content-encoding"?: string | undefined;
  "accept-ranges"?: string | undefined;
  "x-content-type-options"?: string | undefined;
};
type Filled<A> = A extends Date | Blob | Uint8Array ? A : A extends readonly (infer Item)[] ? Filled<Item>[] : A extends object ? {
  [K in keyof A]-?: Filled<A[K]>;
} : A;
type FormatDetails = {
  readonly kind: "empty";
} | {
  readonly kind: "text";
} | {
  readonly kind: "bytes";
} | {
  readonly kind: "raw";
} | {
  readonly kind: "json";
  readonly codec: schema.AnyCodec;
} | {
  readonly kind: "form";
  readonly fields: core.Fields;
} | {
  readonly kind: "multipart";
  readonly fields: core.Fields;
  readonly streamed: boolean;
  readonly framing: interpreter.MultipartFraming;
} | {
  readonly kind: "stream";
  readonly framing: interpreter.Framing;
  readonly codec?: schema.AnyCodec;
} | {
  readonly kind: "socket";
  readonly fromClient: interpreter.EntityNode;
  readonly fromServer: interpreter.EntityNode;
};
type FoundSlot<T extends core.Slots> = T["length"] extends 1 ? T[0] | undefined : T["length"] extends 0 ? boolean : core.Viewed<core.SentValue<T>, core.ReceivedValue<T>> | undefined;
type Given<T extends core.Slots> = [T][T extends unknown ? 0 : never];
interface HasEntity {
  readonly node: interpreter.EntityNode;
}
interface HasParts {
  readonly parts: readonly interpreter.Part[];
}
type HeadersInput = core.Fields | Description<"headers", core.Slots>;
type Hundreds<First extends string | number> = ToNumber<`${First}${Digit}${Digit}`>;
interface Incoming {
  readonly url: string;
  readonly headers: Readonly<Record<string, unknown>>;
}
interface Member {
  readonly node: interpreter.StatusNode;
  readonly "~case": {
    status: unknown;
    body: core.Slots;
    added: core.Slots;
  };
}
type MiddlewareIn<S> = S extends {
  readonly middleware: readonly (infer M)[];
} ? M : never;
interface MockSetup<A, V> {
  readonly verifiers: {
    [Name in keyof server.Verifiers<A>]: V extends Record<Name, infer Own> ? Own : () => testkit.MockPrincipal;
  };
}
type NameOf<Schemes> = Schemes extends core.Scheme<infer Name, unknown> ? Name : never;
type Neighbour<Data, Param> = (page: Data, pages: Data[], param: Param, params: Param[]) => Param | null | undefined;
interface OAuthFlow<Scope extends string> {
  readonly scopes: Readonly<Record<Scope, string>>;
  readonly refreshUrl?: string;
}
interface OAuthFlows<Scope extends string = string> {
  readonly authorizationCode?: OAuthFlow<Scope> & {
    readonly authorizationUrl: string;
    readonly tokenUrl: string;
  };
  readonly clientCredentials?: OAuthFlow<Scope> & {
    readonly tokenUrl: string;
  };
  readonly password?: OAuthFlow<Scope> & {
    readonly tokenUrl: string;
  };
  readonly implicit?: OAuthFlow<Scope> & {
    readonly authorizationUrl: string;
  };
}
type OmissibleKeys<F extends core.Fields> = {
  [K in keyof F]: undefined extends schema.Sent<F[K]> ? K : never[] extends schema.Sent<F[K]> ? K : never;
}[keyof F];
type OptionalKeys<F extends core.Fields> = {
  [K in keyof F]: undefined extends schema.Sent<F[K]> ? K : never;
}[keyof F];
type OptionalTail<T extends unknown[]> = T extends [...infer Before, infer Last] ? undefined extends Last ? [...OptionalTail<Before>, Last?] : T : T;
type PartValue<Value, FileType> = Value extends undefined ? never : Value extends readonly (infer Item)[] ? Item extends File ? FileType : Item : Value extends File ? FileType : Value;
interface PathOrUrl<T extends core.Slots> extends Description<"path" | "url", T>, HasParts {
}
interface PathOrUrl_ {
  readonly kind: "path" | "url";
  readonly parts: readonly interpreter.Part[];
  readonly "~slots": core.Slots;
}
type PathSlots<Pieces> = Pieces extends [infer First, ...infer Rest] ? First extends TypedPiece ? [...First["~slots"], ...PathSlots<Rest>] : PathSlots<Rest> : [];
type Plain_<T> = {
  [K in keyof T]: T[K];
} & {};
type PrincipalOf<Schemes, V> = Schemes extends {
  readonly "~scheme": {
    name: keyof V;
  };
} ? V[Schemes["~scheme"]["name"]] extends (...args: never) => infer Result ? Exclude<Awaited<Result>, Rejected> : never : undefined;
type QueryArguments<Slots extends unknown[], Schemes, Skip = never> = [...Arguments<Slots, Skip>, options?: Omit<client.CallOptions<Schemes>, "signal">];
type QueryInput = core.Fields | Description<"queryString", core.Slots>;
type RangedStatuses<Declared> = Declared extends `${infer First}XX` ? Hundreds<First> : never;
type Rejected = undefined | null | false | "";
interface Reply_ {
  code(status: number): unknown;
  hasHeader(name: string): boolean;
  getHeader(name: string): unknown;
  header(name: string, value: string): unknown;
  send(body?: unknown): unknown;
}
interface RequestKind extends Pick<core.EndpointDocs, "summary" | "description" | "deprecated"> {
  readonly request: schema.AnyCodec & {
    readonly _A: object;
  };
  readonly response: core.ResponseLike<core.Slots>;
}
type RequestSlot = core.Views<string | core.AssetRequest, core.AssetRequest>;
type ResponseSlot = core.Views<core.AssetResponse<core.StreamSource<Uint8Array>>, core.AssetResponse>;
type Same<A, B> = [A, Filled<A>] extends [B, Filled<B>] ? [B, Filled<B>] extends [A, Filled<A>] ? true : false : false;
type SchemeDetails = {
  readonly kind: "basic";
} | {
  readonly kind: "bearer";
  readonly format?: string;
} | {
  readonly kind: "custom";
  readonly scheme: string;
} | {
  readonly kind: "apiKey";
  readonly in: "header" | "query" | "cookie";
  readonly key: string;
} | {
  readonly kind: "oauth2";
  readonly flows: OAuthFlows;
} | {
  readonly kind: "openIdConnect";
  readonly url: string;
};
interface SchemeOptions {
  readonly description?: string;
  readonly realm?: string;
}
type SchemesIn<A> = A extends readonly (infer Listed)[] ? Listed : A extends infer Only ? Only : never;
interface SegmentOptions<Value> extends core.ParameterDocs<Value> {
  readonly prefix?: string;
  readonly suffix?: string;
}
type Send = (request: client.TransportRequest) => Promise<client.TransportResponse>;
type SentBy<C> = C extends schema.AnyCodec ? schema.Sent<C> : never;
type SentByAll<Members> = Members extends [infer First, ...infer Others] ? SentBy<First> & SentByAll<Others> : unknown;
type SentFields_<F extends core.Fields, Omissible extends keyof F> = [Omissible] extends [never] ? {
  -readonly [K in keyof F]: schema.Sent<F[K]>;
} : [keyof F] extends [Omissible] ? {
  -readonly [K in keyof F]?: schema.Sent<F[K]> | undefined;
} | undefined : Plain_<{
  [K in Exclude<keyof F, Omissible>]: schema.Sent<F[K]>;
} & {
  [K in Omissible]?: schema.Sent<F[K]> | undefined;
}>;
type SentOf<C> = C extends {
  readonly _sent: infer S;
} ? S : C extends {
  readonly props: infer P;
} ? C extends {
  readonly _tag: "PartialType";
} ? {
  [K in keyof P]?: SentBy<P[K]>;
} : schema.SentFields<P> : C extends {
  readonly _tag: infer Tag;
  readonly type: infer Inner;
} ? Tag extends "ArrayType" ? SentBy<Inner>[] : Tag extends "ReadonlyArrayType" ? readonly SentBy<Inner>[] : SentBy<Inner> : C extends {
  readonly _tag: infer Tag;
  readonly types: infer Members extends unknown[];
} ? Tag extends "UnionType" ? SentBy<Members[number]> : Tag extends "TupleType" ? schema.SentItems<Members> : SentByAll<Members> : C extends {
  readonly _A: infer A;
  readonly codomain: infer Value;
} ? {
  [K in keyof A]: SentBy<Value>;
} : never;
type SetupAt<S, Key> = S extends {
  readonly groups: infer Groups;
} ? Key extends keyof Groups ? Omit<Groups[Key], "middleware"> & {
  verifiers: VerifiersIn<S>;
  middleware: (MiddlewareIn<S> | MiddlewareIn<Groups[Key]>)[];
} : {
  verifiers: VerifiersIn<S>;
  middleware: MiddlewareIn<S>[];
} : S;
type SlotOf<C extends schema.AnyCodec> = core.Viewed<schema.Sent<C>, C["_A"]>;
type SlotsOf<D> = D extends core.AnyEndpoint ? D["~in"] : D extends PathOrUrl_ ? D["~slots"] : never;
type SomeHandlers<A, Setup> = A extends core.AnyEndpoint ? server.Handler<A, Setup> : {
  readonly [K in keyof A]?: SomeHandlers<A[K], Setup>;
};
type StatusesOf<Status, Declared> = Status extends number ? Status : Status extends `${infer First}XX` ? Exclude<Hundreds<First>, Declared> : Exclude<Hundreds<2 | 3 | 4 | 5>, Declared | RangedStatuses<Declared>>;
type StreamOptions = Omit<core.EntityOptions, "examples">;
type ToNumber<Text> = Text extends `${infer N extends number}` ? N : never;
interface TypedPiece extends Description<"segment" | "path", core.Slots>, HasParts {
}
type ValuesOf<M> = (M extends server.Middleware<infer V> ? (values: V) => void : never) extends (values: infer All) => void ? All : never;
type VerifiersIn<S> = S extends {
  readonly verifiers: infer V;
} ? V : unknown;
type VerifiersOf<Schemes> = {
  readonly [S in Schemes as NameOf<S>]: server.Verifier<S extends core.Scheme<string, infer Credential> ? Credential : never, S extends core.ScopedScheme<string, never> ? {
    readonly scopes: readonly string[];
  } : unknown>;
};
interface WarningOptions {
  readonly onWarning?: (message: string) => void;
}
type WithBody = <U extends core.Slots, B extends core.Slots = []>(url: PathOrUrl<U>, entity?: core.Entity<B>) => core.Request<[...U, ...Given<B>]>;
type WithoutBody = <U extends core.Slots>(url: PathOrUrl<U>) => core.Request<U>;
type WithStatus<Status> = <Body extends core.Slots = []>(entity?: core.Entity<Body>, docs?: core.ResponseDocs) => core.StatusResponse<Status, Given<Body>>;
type Wrapper = "ArrayType" | "ReadonlyArrayType" | "ReadonlyType" | "ExactType";
type Writable<A> = A extends Date | Blob | Uint8Array | ((...values: never) => unknown) ? A : A extends object ? {
  -readonly [K in keyof A]: Writable<A[K]>;
} : A;
