import { printParseErrorCode, visit as visitJson } from "jsonc-parser";
import { isAlias, parseDocument, visit as visitYaml } from "yaml";
import { CommandError } from "../command.js";
import { messageOf } from "../text.js";
import { placeIn } from "./decode.js";

type Fail = (offset: number, problem: string) => never;

/** Parses JSON or YAML. The text says which, since files are often misnamed. */
export function parseData(text: string, file: string): unknown {
  const fail: Fail = (offset, problem) => {
    throw new CommandError(`${placeIn(file, text, offset)}: ${problem}.`);
  };
  const fence = /^\s*```/.exec(text);
  if (fence) fail(fence[0].length - 3, "remove the Markdown fence around the document");
  const isJson = /^\s*(\{|\[|\/[/*])/.test(text);
  if (!isJson) return parseYaml(text, fail);
  try {
    return parseJson(text, fail);
  } catch (error) {
    // YAML's flow style opens with a brace too.
    if (/\.ya?ml$/i.test(file)) return parseYaml(text, fail);
    throw error;
  }
}

// JSON.parse does not always say where an error is, and lets a repeated key hide the first.
function parseJson(text: string, fail: Fail): unknown {
  const keys: Set<string>[] = [];
  visitJson(
    text,
    {
      onObjectBegin: () => void keys.push(new Set()),
      onObjectEnd: () => void keys.pop(),
      onObjectProperty: (key, offset) => {
        if (keys.at(-1)?.has(key)) fail(offset, `the key ${JSON.stringify(key)} is repeated`);
        keys.at(-1)?.add(key);
      },
      onError: (code, offset) => {
        const words = printParseErrorCode(code).replace(/\B[A-Z]/g, " $&");
        fail(offset, `invalid JSON: ${words.toLowerCase()}`);
      },
    },
    { disallowComments: true },
  );
  return JSON.parse(text);
}

function parseYaml(text: string, fail: Fail): unknown {
  // The core schema keeps dates and `no` as text, which is what OpenAPI prescribes.
  const document = parseDocument(text.replace(/\r(?!\n)/g, "\n"), {
    schema: "core",
    merge: true,
    prettyErrors: false,
    logLevel: "error",
  });
  const [error] = document.errors;
  if (error?.code === "MULTIPLE_DOCS") fail(error.pos[0], "a second YAML document starts here");
  if (error && /:\u00a0/.test(text.slice(error.pos[0]).split("\n", 1)[0] ?? "")) {
    fail(text.indexOf("\u00a0", error.pos[0]), "invalid YAML: this is a no-break space");
  }
  if (error) fail(error.pos[0], `invalid YAML: ${error.message}`);

  const anchors = new Map<string, unknown>();
  visitYaml(document, {
    Node: (_, node, ancestors) => {
      if (node.anchor) anchors.set(node.anchor, node);
      if (!isAlias(node)) return;
      const target = anchors.get(node.source);
      const offset = node.range?.[0] ?? 0;
      if (!target) fail(offset, `invalid YAML: no anchor &${node.source} comes before this alias`);
      if (ancestors.some((ancestor) => ancestor === target)) {
        fail(offset, `*${node.source} is inside its own anchor. Use $ref for recursion`);
      }
    },
  });
  try {
    return document.toJS({ maxAliasCount: 20_000 });
  } catch (error) {
    return fail(0, `invalid YAML: ${messageOf(error)}`);
  }
}
