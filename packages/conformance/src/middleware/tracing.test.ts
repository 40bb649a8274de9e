import { FastifyOtelInstrumentation } from "@fastify/otel";
import { context, propagation, SpanKind, SpanStatusCode, trace } from "@opentelemetry/api";
import {
  InMemorySpanExporter,
  NodeTracerProvider,
  SimpleSpanProcessor,
} from "@opentelemetry/sdk-trace-node";
import * as e from "endpoints-ts";
import { createClient, type Interceptor } from "endpoints-ts/client";
import * as s from "endpoints-ts/schema";
import { implement, middleware } from "endpoints-ts/server";
import { fastifyRoutes } from "endpoints-ts/server/fastify";
import Fastify from "fastify";
import { beforeEach, expect, test } from "vitest";
import { failureOf, pairs } from "../harness/index.js";
import { duringTest, serveApp } from "../harness/support.js";

const exporter = new InMemorySpanExporter();
const provider = new NodeTracerProvider({ spanProcessors: [new SimpleSpanProcessor(exporter)] });
provider.register();
const tracer = trace.getTracer("test");
beforeEach(() => exporter.reset());

const tracedCall: Interceptor = (request, next) => {
  const name = `${request.method} ${request.operation.template}`;
  return tracer.startActiveSpan(name, { kind: SpanKind.CLIENT }, (span) => {
    const headers = { ...request.headers };
    propagation.inject(context.active(), headers);
    return next({ ...request, headers }).finally(() => span.end());
  });
};

const tracedHandler = middleware(({ operation, header }, next) => {
  const parent = propagation.extract(context.active(), header, {
    get: (read, name) => read(name),
    keys: () => [],
  });
  const name = `${operation.method} ${operation.template}`;
  return tracer.startActiveSpan(name, { kind: SpanKind.SERVER }, parent, async (span) => {
    const reply = await next();
    if (reply.status >= 500) span.setStatus({ code: SpanStatusCode.ERROR });
    span.end();
    return reply;
  });
});

// It has a body, because reading one is where a context is most easily lost.
const rename = e.endpoint(
  e.put(e.path("books", e.segment("id", s.int())), e.text()),
  e.noContent(),
);
const handler = (id: number) => {
  tracer.startSpan("query").end();
  if (id === 0) throw new Error("broken");
};

/** The names from a span up to the root of its trace. */
function lineage(name: string): string[] {
  const spans = exporter.getFinishedSpans();
  const names = [];
  for (let span = spans.find((each) => each.name === name); span; ) {
    names.push(`${SpanKind[span.kind]} ${span.name}`);
    const parent = span.parentSpanContext?.spanId;
    span = spans.find((each) => each.spanContext().spanId === parent);
  }
  return names;
}

test.each(pairs)("one trace runs from client to handler, $name", async (pair) => {
  const service = implement(rename, { middleware: [tracedHandler] }, handler);
  const { options } = await duringTest(pair.start(service));
  const client = createClient(rename, { ...options, interceptors: [tracedCall] });
  await client(42, "x".repeat(200_000));
  expect(lineage("query")).toEqual([
    "INTERNAL query",
    "SERVER PUT /books/{id}",
    "CLIENT PUT /books/{id}",
  ]);
  await failureOf(client(0, "x"));
  const served = exporter.getFinishedSpans().filter(({ kind }) => kind === SpanKind.SERVER);
  expect(served.map(({ status }) => status.code)).toEqual([
    SpanStatusCode.UNSET,
    SpanStatusCode.ERROR,
  ]);
});

test("@fastify/otel sees each endpoint as a route of its own", async () => {
  const instrumentation = new FastifyOtelInstrumentation();
  instrumentation.setTracerProvider(provider);
  const app = Fastify();
  await app.register(instrumentation.plugin());
  await app.register(fastifyRoutes(implement(rename, handler)));
  const baseUrl = await serveApp(app);
  await createClient(rename, { baseUrl, interceptors: [tracedCall] })(42, "x".repeat(200_000));
  await expect.poll(() => lineage("query").at(-1)).toBe("CLIENT PUT /books/{id}");
  const routes = exporter.getFinishedSpans().map(({ attributes }) => attributes["http.route"]);
  expect(routes).toContain("/books/:id");
});
