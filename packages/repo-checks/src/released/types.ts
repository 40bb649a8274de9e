import { join } from "node:path";
import ts from "typescript-5";
import { writeFiles } from "../files.js";
import { frozenFile, lostMembers } from "./lost-members.js";
import type { Policy } from "./policy.js";
import { entriesOf, probesOf } from "./probes.js";

/** Today's library, as the compiler is to find it. */
export interface Library {
  /** A folder of ES modules from which the library's own dependencies can be imported. */
  readonly folder: string;
  readonly options: ts.CompilerOptions;
  readonly entries: readonly string[];
}

/** The compiler's errors for an import or an export that is not there. */
const removals = new Set([1362, 2305, 2307, 2339, 2551, 2693, 2694, 2724]);

/** Each released name that was removed or narrowed, with the compiler's reason. */
export function brokenTypes(frozen: string, library: Library, policy: Policy): string[] {
  const parsed = ts.createSourceFile(frozenFile, frozen, ts.ScriptTarget.Latest, true);
  const gone = [...entriesOf(parsed).values()].filter((name) => !library.entries.includes(name));
  if (gone.length > 0) return gone.map((entry) => `${entry}: the entry point is gone`);

  const probes = probesOf(parsed, policy);
  const blocks = probes.map(({ code }) => `{ ${code} }\n`);
  writeFiles(library.folder, { [frozenFile]: [frozen, policy.prelude, ...blocks].join("\n") });
  const path = join(library.folder, frozenFile);
  const program = ts.createProgram([path], library.options);
  const source = program.getSourceFile(path);
  if (!source) throw new Error(`${path} cannot be read`);

  const compiled = source.statements.filter(ts.isBlock);
  const reasons = new Map<string, string>();
  const report = (position: number, reason: string, isRemoval: boolean): void => {
    const index = compiled.findIndex(({ pos, end }) => pos <= position && position < end);
    const subject = probes[index]?.subject ?? "The released declarations";
    if (reasons.has(subject) || (policy.isExcused(subject) && !isRemoval)) return;
    const tried = probes[index] ? `\n  Tried: ${probes[index].code.replace(/\s+/g, " ")}` : "";
    reasons.set(subject, `${subject}: ${reason}${tried}`);
  };
  for (const { start = 0, code, messageText } of ts.getPreEmitDiagnostics(program, source)) {
    report(start, ts.flattenDiagnosticMessageText(messageText, "\n"), removals.has(code));
  }
  for (const block of compiled) {
    const lost = lostIn(program.getTypeChecker(), block);
    if (lost.length > 0) report(block.pos, `no longer has ${lost.join(", ")}`, true);
  }
  return [...reasons.values()];
}

/** Compares the two types of a probe's `members`, and the parameters of its `call`. */
function lostIn(checker: ts.TypeChecker, probe: ts.Block): string[] {
  const variables = probe.statements
    .filter(ts.isVariableStatement)
    .flatMap(({ declarationList }) => declarationList.declarations);
  return variables.flatMap(({ name, type, initializer }) => {
    if (name.getText() === "members" && type && ts.isTupleTypeNode(type)) {
      const [was, now] = type.elements.map((node) => checker.getTypeFromTypeNode(node));
      return was && now ? lostMembers(checker, was, now) : [];
    }
    if (name.getText() !== "call" || !initializer || !ts.isArrowFunction(initializer)) return [];
    const [was] = checker.getTypeAtLocation(name).getCallSignatures();
    const now = checker.getResolvedSignature(initializer.body as ts.CallExpression);
    if (!was || !now) return [];
    return was.parameters.flatMap((_, index) =>
      lostMembers(
        checker,
        was.getTypeParameterAtPosition(index),
        now.getTypeParameterAtPosition(index),
      ),
    );
  });
}
