import ts from "typescript-5";
import { isTypeOnly, type PublicApi } from "../api/declarations.js";
import { print } from "../api/report.js";

/** The namespace that holds the released declarations of the entry point imported as `alias`. */
export const namespaceOf = (alias: string): string => `released_${alias}`;

/** `endpoints-ts/server/web` is imported as `serverWeb`. */
function aliasOf(entry: string): string {
  const [, first = "core", ...rest] = entry.split("/");
  return [first, ...rest.map((part) => part.replace(/^./, (c) => c.toUpperCase()))].join("");
}

/**
 * The public API as one module. Where a declaration uses an exported name, that name is imported
 * from its entry point: it means what it would mean in a user's program after an upgrade.
 */
export function frozenDeclarations(api: PublicApi): string {
  const names = namesOf(api);
  const imports = new Set(
    [...api.exports.keys()].map((e) => `import * as ${aliasOf(e)} from "${e}";`),
  );
  const nameOf = (symbol: ts.Symbol): string | undefined => {
    const foreign = foreignImport(api, symbol);
    if (foreign) imports.add(foreign.statement);
    return foreign?.name ?? names.get(api.resolve(symbol));
  };
  const declare = (symbol: ts.Symbol, name: string): string[] =>
    api.declarationsOf(symbol).map((node) => rewrite(api.checker, nameOf, node, name));
  const namespaces = [...api.exports].map(([entry, exports]) => {
    const lines = exports.flatMap((exported) => {
      const symbol = api.resolve(exported);
      if (isTypeOnly(exported) && symbol.flags & ts.SymbolFlags.Value) {
        throw new Error(`${entry} exports the value ${exported.name} as a type. Use an interface.`);
      }
      return declare(symbol, exported.name);
    });
    const body = lines.join("\n").replace(/^/gm, "  ");
    return `declare namespace ${namespaceOf(aliasOf(entry))} {\n${body}\n}\n`;
  });
  const hidden = api.hidden
    .flatMap((symbol) => declare(symbol, names.get(symbol) ?? symbol.name))
    .map((text) => text.replace(/^(?=const|function|class|abstract)/, "declare "));
  return [...imports, "", ...namespaces, ...hidden, ""].join("\n");
}

/** How the frozen module refers to each symbol of ours. */
function namesOf(api: PublicApi): Map<ts.Symbol, string> {
  const names = new Map<ts.Symbol, string>();
  const taken = new Set<string>();
  for (const [entry, exports] of api.exports) {
    for (const exported of exports) {
      const symbol = api.resolve(exported);
      if (!names.has(symbol)) names.set(symbol, `${aliasOf(entry)}.${exported.name}`);
      taken.add(exported.name);
    }
  }
  for (const symbol of api.hidden) {
    let name = symbol.name;
    while (taken.has(name)) name += "_";
    taken.add(name);
    names.set(symbol, name);
  }
  return names;
}

/** One statement under the name `declared`, with its references as the frozen module has them. */
function rewrite(
  checker: ts.TypeChecker,
  nameOf: (symbol: ts.Symbol) => string | undefined,
  statement: ts.Node,
  declared: string,
): string {
  const { text } = statement.getSourceFile();
  let written = "";
  let position = statement.getStart();
  const visit = (node: ts.Node): void => {
    const symbol = ts.isIdentifier(node) ? checker.getSymbolAtLocation(node) : undefined;
    const name = symbol && nameOf(symbol);
    if (name) {
      const isOwnName = node === ts.getNameOfDeclaration(node.parent as ts.Declaration);
      written += text.slice(position, node.getStart()) + (isOwnName ? declared : name);
      position = node.end;
    }
    node.forEachChild(visit);
  };
  visit(statement);
  written += text.slice(position, statement.end);
  const source = ts.createSourceFile("frozen.d.ts", written, ts.ScriptTarget.Latest, true);
  return source.statements.map(print).join("\n");
}

/** What comes from another package is reached through one import of it: `io_ts_.Type`. */
function foreignImport(
  api: PublicApi,
  symbol: ts.Symbol,
): { name: string; statement: string } | undefined {
  const declaration = symbol.declarations?.[0];
  const from = ts.findAncestor(declaration, ts.isImportDeclaration)?.moduleSpecifier.getText();
  if (!declaration || !from || from.startsWith('".')) return undefined;
  if (api.declarationsOf(api.resolve(symbol)).length > 0) return undefined;
  const alias = `${from.slice(1, -1).replace(/\W/g, "_")}_`;
  const statement = `import type * as ${alias} from ${from};`;
  if (ts.isNamespaceImport(declaration)) return { name: alias, statement };
  const member = ts.isImportSpecifier(declaration)
    ? (declaration.propertyName ?? declaration.name).text
    : "default";
  return { name: `${alias}.${member}`, statement };
}
