import { execFile } from "node:child_process";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { type Api, empty, errorFormat, group } from "@endpoints-ts/core";
import { type OpenApiOptions, openApi } from "@endpoints-ts/openapi";
import type { Change } from "../diff/change.js";
import { diffDocuments } from "../diff/diff.js";
import type { Cursor } from "../document/cursor.js";
import { lookUp, openDocument } from "../document/references.js";
import { libraryAnswers } from "../import/command.js";
import type { Warning } from "../import/warnings.js";

/** What the compiler says of a project, which is nothing if it is right. */
export function compile(folder: string): Promise<string> {
  const manifest = createRequire(import.meta.url).resolve("typescript/package.json");
  const args = [join(dirname(manifest), "bin/tsc"), "-p", folder, "--pretty", "false"];
  return new Promise((resolve) =>
    execFile(process.execPath, args, { cwd: folder }, (error, out) =>
      resolve(out || (error?.message ?? "")),
    ),
  );
}

const bodiless = errorFormat(empty(), { toBody: () => undefined, toMessages: () => [] });
const libraryPlace = new RegExp(`^response (${libraryAnswers.statuses.join("|")})\\b`);

/**
 * The changes from a document to that of its imported API which the import did not own up to.
 *
 * The import's note covers the library's own answers. So that these do not hide a fault in a
 * declared 400 or 500, the API is documented with errors that have no body, and then only the
 * new statuses and the challenge of a 401 are excused.
 */
export function unexplainedChanges(
  original: Cursor,
  api: Api,
  options: OpenApiOptions,
  warnings: readonly Warning[],
): Change[] {
  const emit = (one: Api): Cursor => openDocument(openApi(one, options), "emitted");
  const quiet = emit(group({ errors: bodiless }, api));
  // What these warn of does not show in a document, so they excuse nothing.
  const unseen =
    /has no type, so it is typed|fit several members|has no content, so a body|^the format/;
  const named = warnings
    .filter(({ message }) => !unseen.test(message))
    .flatMap(({ pointer }) => reachedFrom(lookUp(original, pointer)));
  const isNamed = ({ old }: Change): boolean =>
    named.some((pointer) => `${old}/`.startsWith(`${pointer}/`));
  const isLibrarys = ({ place, message }: Change): boolean =>
    libraryPlace.test(place) &&
    ((/^response \d+$/.test(place) && message === "added") ||
      (/ header www-authenticate$/i.test(place) && !message.includes("removed")) ||
      (place.includes(" header ") && message === "now optional"));

  const changes = diffDocuments({ old: original, new: quiet });
  // An operation whose path had to be respelled is removed where it was named, and added elsewhere.
  let respelled = changes.filter(
    (change) => change.place === "" && change.message === "removed" && isNamed(change),
  ).length;
  const isRespelled = ({ old, message }: Change): boolean =>
    old === "#" && message === "added" && respelled-- > 0;
  return [
    ...changes.filter((change) => !isNamed(change) && !isLibrarys(change) && !isRespelled(change)),
    ...diffDocuments({ old: quiet, new: emit(api) }).filter(
      ({ place }) => !libraryPlace.test(place),
    ),
  ];
}

/** A warning about a reference, or a body whose schema is one, is about what that names. */
function reachedFrom(place: Cursor, depth = 0): string[] {
  const references = [place, place.at("schema")].flatMap((one) => one.text("$ref") ?? []);
  const targets = depth < 3 ? references.map((reference) => lookUp(place, reference)) : [];
  return [place.pointer, ...targets.flatMap((target) => reachedFrom(target, depth + 1))];
}
