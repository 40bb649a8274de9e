import ts from "typescript-5";
import { namespaceOf } from "./frozen-declarations.js";
import type { Policy } from "./policy.js";

/** A block of code that compiles for as long as a released name keeps its promise. */
export interface Probe {
  /** Such as `endpoints-ts/client createClient` or `endpoints-ts Path.query`. */
  readonly subject: string;
  readonly code: string;
}

type TypeParameters = readonly ts.TypeParameterDeclaration[];

/** An export of a release, with its name as it is today and as it was. */
interface Export {
  readonly subject: string;
  readonly now: string;
  readonly was: string;
  readonly policy: Policy;
}

/** Gives the frozen module's entry points, by the alias under which it imports each. */
export function entriesOf(frozen: ts.SourceFile): Map<string, string> {
  const imports = frozen.statements
    .filter(ts.isImportDeclaration)
    .filter(({ importClause }) => !importClause?.isTypeOnly);
  return new Map(
    imports.map(({ importClause, moduleSpecifier }) => [
      importClause?.getLastToken()?.getText() ?? "",
      moduleSpecifier.getText().slice(1, -1),
    ]),
  );
}

/** The probes of every export of a frozen module. They are compiled at the end of that module. */
export function probesOf(frozen: ts.SourceFile, policy: Policy): Probe[] {
  return [...entriesOf(frozen)].flatMap(([alias, entry]) => {
    const namespace = frozen.statements
      .filter(ts.isModuleDeclaration)
      .find(({ name }) => name.text === namespaceOf(alias));
    const statements = (namespace?.body as ts.ModuleBlock | undefined)?.statements ?? [];
    return statements.flatMap((statement) => {
      const [node = statement] = ts.isVariableStatement(statement)
        ? statement.declarationList.declarations
        : [];
      const name = ts.getNameOfDeclaration(node as ts.Declaration)?.getText();
      const [now, was] = [`${alias}.${name}`, `${namespaceOf(alias)}.${name}`];
      return exportProbes(node, { subject: `${entry} ${name}`, now, was, policy });
    });
  });
}

function exportProbes(node: ts.Node, target: Export): Probe[] {
  if (ts.isFunctionDeclaration(node)) return callProbes(node, target, target.now);
  if (ts.isVariableDeclaration(node)) return constantProbes(node, target);
  if (ts.isTypeAliasDeclaration(node)) return typeProbes(node, target, []);
  if (ts.isInterfaceDeclaration(node) || ts.isClassDeclaration(node)) {
    const members: readonly ts.Node[] = node.members;
    const methods = members.filter(isMethod);
    const constructors = members.filter(ts.isConstructorDeclaration);
    const self = `({} as ${target.now}${argumentsOf(node.typeParameters)})`;
    return [
      ...typeProbes(node, target, methods),
      ...constructors.flatMap((member) => callProbes(member, target, `new ${target.now}`)),
      ...methods.flatMap((method) => {
        const name = method.name.getText();
        const member = { ...target, subject: `${target.subject}.${name}` };
        return callProbes(method, member, `${self}.${name}`, node.typeParameters);
      }),
    ];
  }
  throw new Error(`${target.subject} is a ${ts.SyntaxKind[node.kind]}, which has no probe yet`);
}

type Method = ts.MethodSignature | ts.MethodDeclaration;

const isMethod = (node: ts.Node): node is Method =>
  (ts.isMethodSignature(node) || ts.isMethodDeclaration(node)) && !node.questionToken;

/** A constant whose type is a private alias of a function type is probed as that function. */
function constantProbes({ type }: ts.VariableDeclaration, target: Export): Probe[] {
  if (type && ts.isFunctionTypeNode(type)) return callProbes(type, target, target.now);
  if (type && ts.isTypeReferenceNode(type)) {
    const alias = type
      .getSourceFile()
      .statements.filter(ts.isTypeAliasDeclaration)
      .find(({ name }) => name.text === type.typeName.getText());
    if (alias && ts.isFunctionTypeNode(alias.type)) {
      const given = (alias.typeParameters ?? []).map(({ name, default: fallback }, index) => {
        return `type ${name.text} = ${(type.typeArguments?.[index] ?? fallback)?.getText()};`;
      });
      return callProbes(alias.type, target, target.now).map((probe) => ({
        ...probe,
        code: `${given.join(" ")} ${probe.code}`,
      }));
    }
  }
  return [{ subject: target.subject, code: `const read: typeof ${target.was} = ${target.now};` }];
}

/** Today's function must take the released arguments and give the released result. */
function callProbes(
  signature: ts.SignatureDeclaration,
  target: Export,
  callee: string,
  outer: TypeParameters = [],
): Probe[] {
  const { subject, policy } = target;
  const own = signature.typeParameters ?? [];
  const all = [...outer, ...own];
  const result = signature.type;
  const isCurried = signature.parameters.length === 0 && result && ts.isFunctionTypeNode(result);
  if (isCurried) return callProbes(result, target, `${callee}${argumentsOf(own)}()`, all);
  const parameters = signature.parameters.map((parameter) => parameter.getText()).join(", ");
  // A mapped type keeps a tuple only where its argument is a real type parameter.
  const was = `type Signature${declarationsOf(all)} = (${parameters}) => ${result?.getText() ?? "unknown"};
    type Was = Signature${argumentsOf(all)};`;
  if (result && ts.isTypePredicateNode(result) && all.length === 0) {
    return [{ subject, code: `${was} const guard: Was = ${callee};` }];
  }
  const explicit = `${callee}${argumentsOf(own)}(...args)`;
  const inferred = own.length > 0 ? `const inferred: Was = (...args) => ${callee}(...args);` : "";
  const codes = samplesOf(all, policy).map(
    (sample) => `${sample} ${was} const call: Was = (...args) => ${explicit}; ${inferred}`,
  );
  if (all.length > 0) {
    codes.push(`${widest(all)} ${was} (...args: Parameters<Was>) => void ${explicit};`);
  }
  return codes.map((code) => ({ subject, code }));
}

const everyCaseRemains = `
  type Lost<Case> = Case extends unknown ? ([Extract<Now, Case>] extends [never] ? Case : never) : never;
  const cases = (lost: Lost<Was>): never => lost;`;

/** What users make must still be accepted, and what they are given must still read the same. */
function typeProbes(
  node: ts.TypeAliasDeclaration | ts.InterfaceDeclaration | ts.ClassDeclaration,
  { subject, now, was, policy }: Export,
  methods: readonly Method[],
): Probe[] {
  const parameters = node.typeParameters ?? [];
  const list = argumentsOf(parameters);
  // Methods have probes of their own, since the compiler compares them too loosely here.
  const called = methods.map(({ name }) => JSON.stringify(name.getText())).join(" | ");
  const readable = called ? `Omit<Was, ${called}>` : "Was";
  const write = "const write = (value: Was): Now => value;";
  const read = `const read = (value: Now): ${readable} => value;`;
  const uses = { users: write, library: read, both: `${write} ${read}` }[policy.makerOf(subject)];
  const checks = `type Was = ${was}${list}; type Now = ${now}${list}; let members: [Was, Now];
    ${ts.isClassDeclaration(node) ? `void ${now};` : ""}
    ${policy.mayGrow(subject) ? everyCaseRemains : uses}`;
  const required = parameters.filter((parameter) => !parameter.default);
  const codes = samplesOf(parameters, policy).map((sample) => `${sample} ${checks}`);
  if (parameters.length > 0) {
    codes.push(`${widest(parameters)} type Now = [${now}${list}, ${now}${argumentsOf(required)}];`);
  }
  return codes.map((code) => ({ subject, code }));
}

const argumentsOf = (parameters: TypeParameters = []): string =>
  parameters.length > 0 ? `<${parameters.map(({ name }) => name.text).join(", ")}>` : "";

const declarationsOf = (parameters: TypeParameters): string =>
  parameters.length > 0
    ? `<${parameters.map((p) => `${p.name.text} extends ${constraintOf(p)}`).join(", ")}>`
    : "";

const constraintOf = ({ constraint }: ts.TypeParameterDeclaration): string =>
  constraint?.getText() ?? "unknown";

/** Binds each type parameter to its constraint, which shows whether a constraint was narrowed. */
const widest = (parameters: TypeParameters): string =>
  parameters.map((p) => `type ${p.name.text} = ${constraintOf(p)};`).join(" ");

/**
 * Ways to bind the type parameters to samples. The compiler cannot compare conditional types
 * while their arguments are open, so a generic declaration is judged by its instances.
 */
function samplesOf(parameters: TypeParameters, policy: Policy): string[] {
  const choices = parameters.map((p) => policy.samplesOf(p.name.text, constraintOf(p)));
  const count = Math.max(1, ...choices.map(({ length }) => length));
  return Array.from({ length: count }, (_, row) =>
    parameters
      .map(({ name }, column) => {
        const samples = choices[column] ?? [];
        return `type ${name.text} = ${samples[(row + column) % samples.length]};`;
      })
      .join(" "),
  );
}
