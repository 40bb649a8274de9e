import { get, path } from "@endpoints-ts/core";
import { alternativesOf, type Operation, type StatusNode } from "@endpoints-ts/core/interpreter";
import { openApi } from "@endpoints-ts/openapi";
import type { Pair } from "../diff/change.js";
import { diffDocuments } from "../diff/diff.js";
import type { Cursor } from "../document/cursor.js";
import { openDocument } from "../document/references.js";
import type { Problem } from "./problem.js";

/** Responses that a client reads as an earlier one, since it tries those of one status in order. */
export function indistinguishableResponses(operation: Operation): Problem[] {
  const all = alternativesOf(operation.endpoint.response.node);
  return all.flatMap((later, index): Problem[] => {
    const first = all.findIndex(
      (earlier, position) =>
        position < index &&
        earlier.status === later.status &&
        hides({ old: earlier, new: later }, operation),
    );
    if (first < 0) return [];
    const message = `${operation.name}: a client reads response ${index + 1} as response ${first + 1}, which has the same status (${later.status}) and accepts all that it holds`;
    return [{ severity: "warning", rule: "indistinguishable-responses", message }];
  });
}

/** One response hides another if a client written for it would not notice the swap. */
function hides(responses: Pair<StatusNode>, { endpoint }: Operation): boolean {
  let isDocumented = true;
  const documentOf = (node: StatusNode): Cursor => {
    const alone = {
      ...endpoint,
      request: get(path()),
      response: { node: { ...node, status: 200 } },
      docs: {},
      auth: undefined,
      failures: [],
      variant: undefined,
    };
    const onWarning = (): void => {
      isDocumented = false;
    };
    const info = { title: "API", version: "1" };
    return openDocument(openApi(alone, { info, openapi: "3.2", onWarning }), "");
  };
  const changes = diffDocuments({ old: documentOf(responses.old), new: documentOf(responses.new) });
  const isOtherMediaType = changes.some(
    ({ place, message }) => place.endsWith(" body") && message.endsWith(" added"),
  );
  return isDocumented && !isOtherMediaType && !changes.some(({ breaking }) => breaking);
}
