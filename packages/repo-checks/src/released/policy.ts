/** What the probes need to know of a library, beyond its declarations. */
export interface Policy {
  /** Who makes the values of a type. The other side only reads them. */
  readonly makerOf: (subject: string) => "users" | "library" | "both";
  /** Whether a union may gain cases. */
  readonly mayGrow: (subject: string) => boolean;
  /** Types to try for a type parameter. */
  readonly samplesOf: (name: string, constraint: string) => readonly string[];
  /** Declares what the samples use. */
  readonly prelude: string;
  /** Whether a released type was changed on purpose. No removal is excused. */
  readonly isExcused: (subject: string) => boolean;
}

/** Released types that were corrected, by the name that the check prints, each with the reason. */
const corrections: Readonly<Record<string, string>> = {};

const among = (names: string) => {
  const pattern = new RegExp(` (${names.trim().split(/\s+/).join("|")})$`);
  return (subject: string): boolean => pattern.test(subject);
};

/** These may accept more, and may not ask for more. */
const isMadeByUsers = among(`
  (?!(Infinite)?QueryOptions|MutationOptions|ResumeOptions|FastifyOptions)\\w+Options \\w+Limits
  Annotations Answer AnyCodec Api Auth Credentials DeclaredResponse DocsHost Fields GroupSetups
  Handlers? HasFields KeyCodec MarkupValue Middleware MockHandlers Paging Props RawOutgoing Setup
  StandardSchema StreamSource Verifiers?`);

/** These may gain members, and must keep the type of those that they have. */
const isMadeByLibrary = among(`
  Anonymous AnyEndpoint Endpoint Entity Headers Path QueryString Request Response ResponseLike
  Segment StatusResponse Url Scheme ScopedScheme ErrorFormat Markup Socket SocketClose RawIncoming
  ClientError Sockets TransportRequest ResumeOptions Context MiddlewareContext Continued Reply
  Refusal Service FastifyOptions EndpointQueries (Infinite)?QueryOptions MutationOptions
  LawViolation MockPrincipal Supply AsyncApiDocument Operation Outline Discriminator Field Mapping
  \\w*Framing FramingTools \\w*Part \\w*Shape \\w+Node CredentialScheme EntityFormat`);

/** The manual says that a later release may add kinds. */
const mayGrow = among(`
  ClientErrorKind CredentialScheme EntityFormat EntityNode LeafPart OpenApiVersion Part PathPart
  ResponseNode SchemeNode Shape WireType`);

const prelude = `
  type Text_ = import("io-ts").StringC;
  type Defaulted_ = schema.TwoViewCodec<number, number | undefined>;
  type Book_ = schema.ObjectCodec<{ id: Text_; pages: Defaulted_ }>;
  type TwoViews_ = core.Views<{ n?: number }, { n: number }>;
  type Token_ = core.Scheme<"token", string>;
  type Open_ = core.Endpoint<[id: number], [body: string]>;
  type Guarded_ = core.Endpoint<[query: TwoViews_], [], Token_>;
  type Found_ = core.StatusResponse<200, [body: string]>;`;

const apis = ["Open_", "{ books: { show: Open_; count: core.Endpoint<[], [number]> } }"];
const slots = ["[]", "[id: number]", "[string, TwoViews_]"];
const fields = ["{ id: Text_ }", "{ id: Text_; pages: Defaulted_ }"];

/** By a type parameter's constraint, or by its name and constraint where that says too little. */
const samples: Readonly<Record<string, readonly string[]>> = {
  "schema.AnyCodec": ["Text_", "Defaulted_", "Book_"],
  "schema.KeyCodec": ["Text_"],
  "readonly schema.AnyCodec[]": ["readonly [Text_, Book_]"],
  "schema.Props": fields,
  "core.Fields": fields,
  "core.Slots": slots,
  "unknown[]": slots,
  QueryInput: [...fields, "core.QueryString<[query: string]>"],
  HeadersInput: [...fields, "core.Headers<[header: string]>"],
  "(string | TypedPiece)[]": [
    '["books"]',
    '["books", core.Segment<[number]>, core.Path<[string]>]',
  ],
  "[Member, ...Member[]]": ["[Found_, core.StatusResponse<404, []>]"],
  "Record<string, RequestKind>": ["{ add: { request: Book_; response: Found_ } }"],
  "core.Auth": ["Token_", "[Token_, core.Anonymous]"],
  "core.Api": apis,
  "core.AnyEndpoint": ["Open_", "Guarded_"],
  "core.AnyEndpoint | PathOrUrl_": ["Open_", "core.Path<[number]>"],
  "number | core.StatusRange": ["200", '"4XX"'],
  "openapi.OpenApiVersion": ['"3.0"', '"3.1"', '"3.2"'],
  string: ['"name"'],
  "A unknown": [...apis, "{ remove: Guarded_ }"],
  "C unknown": ["Text_", "Book_"],
  "Parts unknown": ["Text_", "Book_"],
  "P unknown": fields,
  "H unknown": fields,
  "Q unknown": fields,
  "Items unknown": ["[Text_, Book_]"],
  "Schemes unknown": ["Token_"],
  "Skip unknown": ["never"],
  "Status unknown": ["200"],
  "T unknown": ["number", "TwoViews_"],
  unknown: ["string", "{ id: number }"],
};

/** The policy for the releases of endpoints-ts. */
export const policy: Policy = {
  makerOf: (subject) =>
    isMadeByUsers(subject) ? "users" : isMadeByLibrary(subject) ? "library" : "both",
  mayGrow,
  samplesOf: (name, constraint) =>
    samples[`${name} ${constraint}`] ?? samples[constraint] ?? [constraint],
  prelude,
  isExcused: (subject) => subject in corrections,
};
