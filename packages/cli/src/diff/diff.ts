import type { Cursor } from "../document/cursor.js";
import { callbacksOf, type Operation, operationsOf, webhooksOf } from "../document/operations.js";
import { percentDecoded } from "../document/references.js";
import { align, both, breaks, type Change, type Finding, inBoth, type Pair } from "./change.js";
import { compareFailureNames } from "./failures.js";
import { compareRequests, compareResponses } from "./messages.js";
import { SchemaComparer } from "./schemas.js";

/** The changes between two OpenAPI documents that show on the wire, operation by operation. */
export function diffDocuments(documents: Pair<Cursor>): Change[] {
  const comparers = (clientCalls: boolean): [SchemaComparer, SchemaComparer] => [
    new SchemaComparer({ message: "request", clientSends: clientCalls }),
    new SchemaComparer({ message: "response", clientSends: !clientCalls }),
  ];
  const [calls, callsBack] = [comparers(true), comparers(false)];

  /** `kind` is empty for the API's own operations, and names the webhooks or the callback. */
  function compareAll(operations: Pair<Operation[]>, kind: string): Change[] {
    const [requests, responses] = kind ? callsBack : calls;
    return align(identify(operations)).flatMap(([, pair]) => {
      const { method, path } = pair.new ?? pair.old ?? {};
      const operation = `${kind} ${method} ${path}`.trim();
      const changes = (findings: Finding[], { direction }: SchemaComparer): Change[] =>
        findings.map(({ effect, place, message, at, warning }) => ({
          breaking: breaks(effect, direction),
          ...(warning && !breaks(effect, direction) && { warning }),
          operation,
          place,
          message,
          ...both(at, ({ pointer }) => pointer),
        }));
      if (!inBoth(pair)) {
        const at = { old: pair.old?.at ?? documents.old, new: pair.new?.at ?? documents.new };
        const [effect, message] = pair.old ? (["replaces", "removed"] as const) : added;
        return changes([{ effect, place: "", message, at }], requests);
      }
      return [
        ...changes(
          [...compareIdAndDeprecation(pair), ...compareRequests(pair, requests)],
          requests,
        ),
        ...changes([...compareResponses(pair, responses), ...compareFailureNames(pair)], responses),
        ...align(both(pair, callbacksOf)).flatMap(([name, callback]) =>
          kind
            ? []
            : compareAll(
                both(callback, (all) => all ?? []),
                `${operation} callback ${name}`,
              ),
        ),
      ];
    });
  }
  return [
    ...compareAll(both(documents, operationsOf), ""),
    ...compareAll(both(documents, webhooksOf), "webhook"),
  ];
}

const added = ["harmless", "added"] as const;

/** Keys operations by method and path. Variables' names count only where nothing else differs. */
function identify(operations: Pair<Operation[]>): Pair<Map<string, Operation>> {
  const exact = ({ method, path }: Operation): string => `${method} ${percentDecoded(path)}`;
  const loose = (operation: Operation): string => exact(operation).replace(/\{[^{}$]+\}/g, "{}");
  const ambiguous = new Set<string>();
  for (const list of [operations.old, operations.new]) {
    const seen = new Set<string>();
    for (const key of list.map(loose)) (seen.has(key) ? ambiguous : seen).add(key);
  }
  const key = (one: Operation): string => (ambiguous.has(loose(one)) ? exact(one) : loose(one));
  return both(operations, (list) => new Map(list.map((one) => [key(one), one])));
}

function compareIdAndDeprecation(operations: Pair<Operation>): Finding[] {
  const id = both(operations, ({ at }) => at.text("operationId")?.normalize());
  const deprecated = both(operations, ({ at }) => at.flag("deprecated"));
  const note = (keyword: string, message: string): Finding => ({
    effect: "harmless",
    place: "",
    message,
    at: both(operations, ({ at }) => at.at(keyword)),
  });
  const findings: Finding[] = [];
  if (inBoth(id) && id.old !== id.new) {
    findings.push(note("operationId", `operationId changed from ${id.old} to ${id.new}`));
  }
  if (deprecated.old !== deprecated.new) {
    findings.push(note("deprecated", deprecated.new ? "now deprecated" : "no longer deprecated"));
  }
  return findings;
}
