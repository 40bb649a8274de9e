import { LONE_SURROGATE, writeRemainingSegments } from "@endpoints-ts/core/internal";
import { readField } from "@endpoints-ts/schema/internal";
import {
  addQuery,
  type Draft,
  headerReader,
  type IssueLocation,
  leafWriter,
  report,
  setCookieReader,
  setHeader,
  unwrap,
} from "@endpoints-ts/wire";
import { type Check, runCheck } from "./checks/check.js";
import { object } from "./checks/containers.js";
import { type HeaderReader, type Part, partsWriter } from "./endpoint.js";
import { asCodec, type Field } from "./engine.js";

/** One string, number or boolean that is no secret. Most parameters are, and need little code. */
function plain(
  place: IssueLocation["place"],
  name: string,
  check: Check,
  add: (draft: Draft, text: string | undefined, isRefused: boolean) => void,
): Part {
  const location = { place, path: [name] };
  return {
    name,
    writer:
      ({ limits }) =>
      (value, draft) => {
        const { issues } = draft;
        const before = issues.length;
        // Text has no null, so it is left out unless absence means a default.
        const isLeftOut = value === null && runCheck(check, undefined, false, limits) === undefined;
        const json = isLeftOut
          ? undefined
          : unwrap(runCheck(check, value, true, limits), location, issues);
        const text = LONE_SURROGATE.test(`${json}`)
          ? report(issues, location, "unsendable", "cannot be sent: it has a lone surrogate")
          : json?.toString();
        add(draft, text, issues.length > before);
      },
  };
}

/** A path segment that is one string, number or boolean. */
export function segment(name: string, check: Check): Part {
  return plain("path", name, check, (draft, text = "", isRefused) => {
    draft.path += `/${encodeURIComponent(text)}`;
    if (isRefused || !/^\.{0,2}$/.test(text)) return;
    const why = 'cannot be sent: it is empty, "." or ".."';
    report(draft.issues, { place: "path", path: [name] }, "unsendable", why);
  });
}

/** A query parameter that is one string, number or boolean. */
export function query(name: string, check: Check): Part {
  return plain("query", name, check, (draft, text) => {
    if (text !== undefined) addQuery(draft, name, encodeURIComponent(text));
  });
}

/** A request's header that is one string, number or boolean. */
export function header(name: string, check: Check): Part {
  return plain("header", name, check, (draft, text) => {
    if (text !== undefined) setHeader(draft, name, text);
  });
}

/** Any parameter of a request. A segment may stand between literal text. */
export function parameter(
  kind: "segment" | "query" | "header" | "cookie",
  name: string,
  check: Field,
  around?: { readonly prefix: string; readonly suffix: string },
): Part {
  const part = { kind, name, codec: asCodec(check), docs: {}, prefix: "", suffix: "", ...around };
  return { name, writer: (config) => leafWriter(part, [part], config) };
}

/** The rest of a path, which is already percent-encoded. */
export function remainingSegments(name: string): Part {
  return { writer: () => (value, draft) => writeRemainingSegments(name, value, draft) };
}

/** Parameters that are given as one object, with any literal text of the path between them. */
export function fields(...parts: (string | Part)[]): Part {
  const valueFor = (record: unknown, _: number, name: string): unknown =>
    // Reading a field of any other value gives `undefined`.
    readField((record ?? {}) as Record<string, unknown>, name);
  return { writer: (config) => partsWriter(parts, config, valueFor) };
}

/** Fields that an object schema describes, which unlike a record of codecs refuses any other value. */
export function schemaFields(place: IssueLocation["place"], part: Part): Part {
  return {
    ...part,
    writer(config) {
      const write = part.writer(config);
      return (value, draft) => {
        const result = runCheck(object({}), value ?? {}, true, config.limits);
        if (unwrap(result, { place, path: [] }, draft.issues)) write(value, draft);
      };
    },
  };
}

/** A header of a response. */
export function responseHeader(name: string, check: Field): HeaderReader {
  return (config) =>
    headerReader({ kind: "header", name, codec: asCodec(check), docs: {} }, config);
}

/** A cookie that a response sets. */
export function setCookie(name: string, check: Field): HeaderReader {
  return (config) =>
    setCookieReader({ kind: "setCookie", name, codec: asCodec(check), docs: {} }, config);
}
