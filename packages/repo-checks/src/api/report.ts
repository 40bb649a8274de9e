import { relative } from "node:path";
import ts from "typescript-5";

const printer = ts.createPrinter({ removeComments: true, newLine: ts.NewLineKind.LineFeed });

/**
 * The declarations of every export of the entry points, and of every type under `folder` that
 * those reach. They are sorted by name and lose their comments, so only a change of meaning shows.
 */
export function apiReport(folder: string, entryFiles: ReadonlyMap<string, string>): string {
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

  const homes = new Map<ts.Symbol, string>();
  const sections = [...entryFiles].map(([entry, file]) => {
    const source = program.getSourceFile(file);
    const module = source && checker.getSymbolAtLocation(source);
    if (!module) throw new Error(`${file} is not a module`);
    const lines = byName(checker.getExportsOfModule(module)).flatMap((exported) => {
      const symbol = resolve(exported);
      const home = homes.get(symbol);
      if (home) return `// ${exported.name}: see ${symbol.name} in ${home}`;
      homes.set(symbol, entry);
      return [...remarksOn(exported, symbol), ...declarationsOf(symbol).map(print)];
    });
    return section(entry, lines);
  });

  const augmentations = program
    .getSourceFiles()
    .filter(isOurs)
    .flatMap(({ statements }) => statements.filter(isAugmentation));
  const reached = new Set(homes.keys());
  const visit = (node: ts.Node): void => {
    const symbol = ts.isIdentifier(node) ? checker.getSymbolAtLocation(node) : undefined;
    if (symbol) reached.add(resolve(symbol));
    node.forEachChild(visit);
  };
  augmentations.forEach(visit);
  for (const symbol of reached) declarationsOf(symbol).forEach(visit);
  const hidden = byName([...reached].filter((symbol) => !homes.has(symbol)));

  return [
    ...sections,
    section("Additions to other modules", augmentations.map(print).sort()),
    section("Reached, but not exported", hidden.flatMap(declarationsOf).map(print)),
  ].join("\n");
}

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

function remarksOn(exported: ts.Symbol, symbol: ts.Symbol): string[] {
  const remarks: string[] = [];
  if (exported.name !== symbol.name)
    remarks.push(`// ${symbol.name} is exported as ${exported.name}`);
  const isTypeOnly = exported.declarations?.some(ts.isTypeOnlyExportDeclaration);
  if (isTypeOnly && symbol.flags & ts.SymbolFlags.Value)
    remarks.push(`// ${exported.name}: type only`);
  return remarks;
}

function keepTuplesOnOneLine(node: ts.Node): void {
  if (ts.isTupleTypeNode(node)) ts.setEmitFlags(node, ts.EmitFlags.SingleLine);
  node.forEachChild(keepTuplesOnOneLine);
}

function print(node: ts.Node): string {
  keepTuplesOnOneLine(node);
  return printer
    .printNode(ts.EmitHint.Unspecified, node, node.getSourceFile())
    .replace(/^(export )?(declare )?/, "")
    .replace(/import\("\.[^"]*"\)\./g, "")
    .replace(/^( {4})+/gm, (indent) => indent.slice(indent.length / 2));
}

const section = (title: string, lines: readonly string[]): string =>
  `## ${title}\n\n\`\`\`ts\n${lines.join("\n")}\n\`\`\`\n`;
