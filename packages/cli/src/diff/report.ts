import { count, groupedBy, printable, someOf, table } from "../text.js";
import type { Change } from "./change.js";

/** The operations that are named for a change to what several of them use. */
const USES_SHOWN = 3;

/**
 * The changes as text. One edit to something that several operations use is told once, under its
 * place in the document, unless `everyUse` is set.
 */
export function reportText(
  all: readonly Change[],
  onlyBreaking: boolean,
  everyUse: boolean,
): string {
  if (all.length === 0) return "No changes.";
  const edits = everyUse ? all.map((change) => [change]) : editsOf(all);
  const breaking = edits.filter((uses) => uses.some((change) => change.breaking));
  const warnings = edits.filter((uses) => uses.some((change) => change.warning));
  const shown = onlyBreaking ? breaking : edits;
  const shared = shown.filter((uses) => uses.length > 1);
  const single = shown.filter((uses) => uses.length === 1).flat();
  const total = [
    count(edits.length, "change") + (edits.length < all.length ? ` in ${all.length} places` : ""),
    `${breaking.length || "none"} breaking`,
    ...(warnings.length > 0 ? [count(warnings.length, "warning")] : []),
  ];
  return [...sharedSections(shared), ...operationSections(single), `${total.join(", ")}.`].join(
    "\n\n",
  );
}

/** The changes that one edit caused, together. An edit that reaches one operation is not grouped. */
function editsOf(changes: readonly Change[]): Change[][] {
  const keyOf = (change: Change): string =>
    JSON.stringify([homeOf(change), change.message, levelOf(change)]);
  return [...groupedBy(changes, keyOf).values()].flatMap((uses) =>
    operationsOf(uses).length > 1 ? [uses] : uses.map((use) => [use]),
  );
}

/** The pointer of an edit: in the new document, unless what was edited is gone from it. */
const homeOf = (change: Change): string =>
  change.new === "#" || change.message.startsWith("removed") ? change.old : change.new;

const levelOf = ({ breaking, warning }: Change): string =>
  (breaking ? "breaking" : warning ? "warning" : "safe").padEnd(8);

const operationsOf = (uses: readonly Change[]): string[] => [
  ...new Set(uses.map(({ operation }) => operation)),
];

function sharedSections(edits: readonly Change[][]): string[] {
  const byHome = groupedBy(edits, ([first]) => (first ? homeOf(first) : ""));
  return [...byHome].map(([home, own]) => {
    const rows = own.flatMap((uses) => {
      const operations = operationsOf(uses);
      const where = `in ${count(operations.length, "operation")}: ${someOf(operations, USES_SHOWN)}`;
      return uses.slice(0, 1).flatMap((use) => [
        [levelOf(use), use.message],
        ["", where],
      ]);
    });
    return `${printable(home)}\n${table(rows, "  ")}`;
  });
}

function operationSections(changes: readonly Change[]): string[] {
  return [...groupedBy(changes, ({ operation }) => operation)].map(([operation, own]) => {
    const rows = own.map((one) => [
      levelOf(one),
      one.place ? `${one.place}: ${one.message}` : one.message,
    ]);
    return `${printable(operation)}\n${table(rows, "  ")}`;
  });
}
