import type { Cursor } from "../document/cursor.js";
import type { Operation } from "../document/operations.js";
import { resolved } from "../document/references.js";
import { type Code, call, type Entry, literal, member, object } from "./code.js";
import { commentOf } from "./codecs.js";
import type { Context } from "./context.js";
import { constantText } from "./declarations.js";
import type { EndpointWriter } from "./endpoints.js";
import { reservedKeys } from "./keys.js";
import { camelCase, Names } from "./names.js";
import type { Selection } from "./selection.js";

/** The declarations of the groups and of `api`, to be printed once the schemas are named. */
export function apiDeclarations(
  root: Cursor,
  selection: Selection,
  writer: EndpointWriter,
  context: Context,
): (() => string)[] {
  const declarations: (() => string)[] = [];
  const declare = (head: string, code: Code, docs?: string): unknown =>
    declarations.push(() => constantText(head, code, docs));
  const byTag = new Map<string | undefined, [Operation, Code][]>();
  const routes = new Map<string, Operation>();
  const clashing: [Operation, Code][] = [];

  for (const operation of selection.operations) {
    const { code, route } = writer.served(operation);
    const [tag] = operation.at.texts("tags");
    const rival = routes.get(route);
    if (rival) {
      context.warn(
        operation.at,
        `"${rival.method} ${rival.path}" is the same route, so this one is in the export "clashing"`,
      );
      clashing.push([operation, code]);
      continue;
    }
    routes.set(route, operation);
    if (!byTag.has(tag)) byTag.set(tag, []);
    byTag.get(tag)?.push([operation, code]);
  }

  const keys = new Names(reservedKeys);
  const groups = [...byTag].flatMap(([tag, endpoints]): Entry[] => {
    if (tag === undefined) return [];
    const key = keys.take(camelCase(tag) || "other");
    const identifier = context.identifiers.take(key, `${key}Endpoints`);
    const code = call(
      context.use("group"),
      literal({ tags: [tag] }),
      object(entriesOf(endpoints, selection)),
    );
    const described = root.items("tags").find((one) => one.text("name") === tag);
    declare(`const ${identifier}`, code, described?.text("description"));
    return [key === identifier ? { value: key } : member(key, identifier)];
  });
  declare(
    "export const api",
    object([...groups, ...entriesOf(byTag.get(undefined) ?? [], selection, keys)]),
    resolved(root.at("info")).text("title"),
  );

  if (clashing.length > 0) {
    const docs = "Operations whose route another already has. Give each a client of its own.";
    declare("export const clashing", object(entriesOf(clashing, selection)), docs);
  }
  const webhooks = selection.webhooks.map((one): [Operation, Code] => [
    one,
    writer.calledBack(one),
  ]);
  if (webhooks.length > 0) {
    const docs = "Requests that the API sends. Serve each at the URL that you registered for it.";
    declare("export const webhooks", object(entriesOf(webhooks, selection)), docs);
  }
  return declarations;
}

function entriesOf(
  endpoints: readonly [Operation, Code][],
  { keyOf }: Selection,
  keys: Names = new Names(reservedKeys),
): Entry[] {
  return endpoints.map(([operation, code]) => {
    const { at } = operation;
    const key = keys.take(keyOf(operation));
    const paragraphs = [at.text("summary"), at.text("description")].map((text) => text?.trim());
    const description = [...new Set(paragraphs)].filter(Boolean).join("\n\n");
    return member(key, code, commentOf({ description, deprecated: at.flag("deprecated") }));
  });
}

/** The export `webhooks` as `openApi` takes it: each under the name that the document gave it. */
export function namedWebhooks({ webhooks, keyOf }: Selection, { warn }: Context): Code | undefined {
  const [keys, names] = [new Names(reservedKeys), new Names(reservedKeys)];
  const entries = webhooks.map((operation) => {
    const name = names.take(operation.path);
    if (name !== operation.path) warn(operation.at, `this becomes the webhook "${name}"`);
    return member(name, `webhooks.${keys.take(keyOf(operation))}`);
  });
  return entries.length > 0 ? object(entries) : undefined;
}
