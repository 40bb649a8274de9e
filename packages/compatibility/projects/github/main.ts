// Answers a client with each success example of GitHub's document, and prints what became of them.
// The client's `fetch` is a function here, so nothing is sent anywhere.
import { readFileSync } from "node:fs";
import { Ajv } from "ajv";
import addFormats from "ajv-formats";
import { get, path } from "endpoints-ts";
import { attempt, createClient } from "endpoints-ts/client";
import { operationsOf } from "endpoints-ts/interpreter";
import { api } from "./github.js";

type Part = ReturnType<typeof JSON.parse>;

/** OpenAPI 3.0 has `nullable` and Ajv takes it only beside a `type`, so it is written out. */
function withNull(_: string, part: Part): unknown {
  if (part?.nullable !== true) return part;
  const { nullable, ...rest } = part;
  return { anyOf: [rest, { type: "null" }] };
}

const text = readFileSync(process.argv[2], "utf8");
const document = JSON.parse(text);
const schemas = JSON.parse(text, withNull);
const ajv = new Ajv({ strict: false, validateSchema: false, logger: false, inlineRefs: false });
addFormats(ajv);
ajv.addSchema({ components: schemas.components }, "github");

const resolved = (part: Part, root = document): Part =>
  part?.$ref
    ?.split("/")
    .slice(1)
    .reduce((parent: Part, key: string) => parent[key], root) ?? part;

function isValid(schema: object, value: unknown): boolean {
  return ajv.validate(JSON.parse(JSON.stringify(schema).replaceAll('"#/', '"github#/')), value);
}

function* examplesOf(template: string, method: string) {
  const responses = schemas.paths[template][method].responses;
  for (const status of Object.keys(responses).filter((code) => code.startsWith("2"))) {
    const media = resolved(responses[status], schemas).content?.["application/json"];
    const given = resolved(document.paths[template][method].responses[status]);
    for (const [name, example] of Object.entries(
      given.content?.["application/json"]?.examples ?? {},
    )) {
      const { value } = resolved(example);
      if (value !== undefined) yield { name, status: Number(status), schema: media.schema, value };
    }
  }
}

const keyOf = (method: string, template: string): string =>
  `${method} ${template.replace(/\{.*?\}/g, "{}")}`.toLowerCase();
const endpoints = new Map(
  operationsOf(api).map(({ method, template, endpoint }) => [keyOf(method, template), endpoint]),
);
const outcomes = [];
for (const [template, item] of Object.entries<Part>(document.paths)) {
  for (const [method, { operationId }] of Object.entries<Part>(item)) {
    const endpoint = endpoints.get(keyOf(method, template))?.mapRequest(() => get(path()));
    for (const { name, status, schema, value } of examplesOf(template, method)) {
      const example = `${operationId} ${status} ${name}`;
      if (!endpoint) {
        outcomes.push({ example, lenientError: "the operation was not imported", reports: 0 });
        continue;
      }
      const fetch = async () => Response.json(value, { status });
      let reports = 0;
      const options = { baseUrl: "/", fetch };
      const strict = await attempt(createClient(endpoint, options)());
      const lenient = await attempt(
        createClient(endpoint, { ...options, onMismatch: () => reports++ })(),
      );
      outcomes.push({
        example,
        isValid: isValid(schema ?? {}, value),
        strictError: strict.error?.message,
        lenientError: lenient.error?.message,
        reports,
      });
    }
  }
}
console.log(JSON.stringify(outcomes));
