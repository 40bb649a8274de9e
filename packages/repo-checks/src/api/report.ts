import ts from "typescript-5";
import { isTypeOnly, type PublicApi } from "./declarations.js";

const printer = ts.createPrinter({ removeComments: true, newLine: ts.NewLineKind.LineFeed });

/** The declarations, sorted by name and without comments, so that only a change of meaning shows. */
export function apiReport(api: PublicApi): string {
  const homes = new Map<ts.Symbol, string>();
  const sections = [...api.exports].map(([entry, exports]) => {
    const lines = exports.flatMap((exported) => {
      const symbol = api.resolve(exported);
      const home = homes.get(symbol);
      if (home) return `// ${exported.name}: see ${symbol.name} in ${home}`;
      homes.set(symbol, entry);
      return [...remarksOn(exported, symbol), ...api.declarationsOf(symbol).map(print)];
    });
    return section(entry, lines);
  });
  return [
    ...sections,
    section("Additions to other modules", api.augmentations.map(print).sort()),
    section("Reached, but not exported", api.hidden.flatMap(api.declarationsOf).map(print)),
  ].join("\n");
}

function remarksOn(exported: ts.Symbol, symbol: ts.Symbol): string[] {
  const remarks: string[] = [];
  if (exported.name !== symbol.name)
    remarks.push(`// ${symbol.name} is exported as ${exported.name}`);
  if (isTypeOnly(exported) && symbol.flags & ts.SymbolFlags.Value)
    remarks.push(`// ${exported.name}: type only`);
  return remarks;
}

function keepTuplesOnOneLine(node: ts.Node): void {
  if (ts.isTupleTypeNode(node)) ts.setEmitFlags(node, ts.EmitFlags.SingleLine);
  node.forEachChild(keepTuplesOnOneLine);
}

/** A declaration with no comment, no `export` and no path of an import. */
export function print(node: ts.Node): string {
  keepTuplesOnOneLine(node);
  return printer
    .printNode(ts.EmitHint.Unspecified, node, node.getSourceFile())
    .replace(/^(export )?(declare )?/, "")
    .replace(/import\("\.[^"]*"\)\./g, "")
    .replace(/^( {4})+/gm, (indent) => indent.slice(indent.length / 2));
}

const section = (title: string, lines: readonly string[]): string =>
  `## ${title}\n\n\`\`\`ts\n${lines.join("\n")}\n\`\`\`\n`;
