import { join, relative } from "node:path";
import ts from "typescript-5";
import { outputOf } from "../run.js";
import { entries, root } from "../workspace.js";

/** What some entry points export, and every type of ours that those exports reach. */
export interface PublicApi {
  readonly checker: ts.TypeChecker;
  /** The exports of each entry point, sorted by name. They may be aliases. */
  readonly exports: ReadonlyMap<string, readonly ts.Symbol[]>;
  /** Reached from an export, but not exported. */
  readonly hidden: readonly ts.Symbol[];
  readonly augmentations: readonly ts.Node[];
  /** What an import or a re-export stands for. */
  readonly resolve: (symbol: ts.Symbol) => ts.Symbol;
  /** The statements of ours that declare a symbol. */
  readonly declarationsOf: (symbol: ts.Symbol) => ts.Node[];
}

/** Builds the root package, and reads its declaration files. */
export function builtApi(): PublicApi {
  outputOf(root, [process.execPath, "packages/repo-checks/src/build.js"]);
  const dist = join(root, "dist");
  const files = entries()
    .flatMap(({ library, folder, unscoped }): [string, string][] =>
      unscoped ? [[unscoped, join(dist, library, folder, "index.d.ts")]] : [],
    )
    .sort(([a], [b]) => a.localeCompare(b, "en"));
  return readApi(dist, new Map(files));
}

/** Reads the declaration file of each entry point. Files under `folder` are ours. */
export function readApi(folder: string, entryFiles: ReadonlyMap<string, string>): PublicApi {
  const program = ts.createProgram([...entryFiles.values()], {
    module: ts.ModuleKind.NodeNext,
    target: ts.ScriptTarget.ES2022,
    types: [],
  });
  const checker = program.getTypeChecker();
  const isOurs = (node: ts.Node): boolean =>
    !/^\.\.|node_modules/.test(relative(folder, node.getSourceFile().fileName));
  const resolve = (symbol: ts.Symbol): ts.Symbol =>
    symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
  const declarationsOf = (symbol: ts.Symbol): ts.Node[] =>
    (symbol.declarations ?? []).filter(isOurs).flatMap(statementOf);

  const exports = new Map<string, ts.Symbol[]>();
  for (const [entry, file] of entryFiles) {
    const source = program.getSourceFile(file);
    const module = source && checker.getSymbolAtLocation(source);
    if (!module) throw new Error(`${file} is not a module`);
    exports.set(entry, byName(checker.getExportsOfModule(module)));
  }

  const augmentations = program
    .getSourceFiles()
    .filter(isOurs)
    .flatMap(({ statements }) => statements.filter(isAugmentation));
  const exported = new Set([...exports.values()].flat().map(resolve));
  const reached = new Set(exported);
  const visit = (node: ts.Node): void => {
    const symbol = ts.isIdentifier(node) ? checker.getSymbolAtLocation(node) : undefined;
    if (symbol) reached.add(resolve(symbol));
    node.forEachChild(visit);
  };
  augmentations.forEach(visit);
  for (const symbol of reached) declarationsOf(symbol).forEach(visit);
  const hidden = byName(
    [...reached].filter((symbol) => !exported.has(symbol) && declarationsOf(symbol).length > 0),
  );
  return { checker, exports, hidden, augmentations, resolve, declarationsOf };
}

/** Whether a value is exported with `export type`, so that only its type can be used. */
export const isTypeOnly = (exported: ts.Symbol): boolean =>
  exported.declarations?.some(ts.isTypeOnlyExportDeclaration) ?? false;

const byName = (symbols: readonly ts.Symbol[]): ts.Symbol[] =>
  symbols.toSorted((a, b) => a.name.localeCompare(b.name, "en"));

const isAugmentation = (node: ts.Node): boolean =>
  ts.isModuleDeclaration(node) &&
  (ts.isStringLiteral(node.name) || (node.flags & ts.NodeFlags.GlobalAugmentation) !== 0);

/** Members and parameters are printed with their owner, so only a file's own statements count. */
function statementOf(declaration: ts.Node): ts.Node[] {
  const node = ts.isVariableDeclaration(declaration) ? declaration.parent.parent : declaration;
  return node.parent && ts.isSourceFile(node.parent) && !isAugmentation(node) ? [node] : [];
}
