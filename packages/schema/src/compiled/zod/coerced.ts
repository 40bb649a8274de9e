import { dateTimeShape } from "../../codecs/time.js";
import { type Source, typeOf } from "../../standard/definition.js";
import { bind, functionFor, type Site } from "../emit.js";
import { emitChecks } from "./checks.js";
import { handOver } from "./emit.js";

/**
 * Writes the body of a coercion's function, for the values that it usually meets, and gives its
 * result. `isOwnType` is code that is true for a scalar that it leaves alone.
 */
export function coercedBody(
  source: Source,
  isOwnType: string | undefined,
  site: Site,
): string | undefined {
  const { program, lines } = site;
  const handOverIf = (test: string): void =>
    void lines.push(`if (${test}) ${handOver(source, site)}`);
  let [value, json] = ["v", "v"];
  if (isOwnType) handOverIf(`!(${isOwnType})`);
  else if (typeOf(source) !== "date") return undefined;
  else if (program.outbound) {
    json = bind(`${functionFor(dateTimeShape(), site)}(v, d)`, site);
    handOverIf(`${json} === NO`);
  } else {
    handOverIf('typeof v !== "string"');
    value = bind("new Date(v)", site);
    handOverIf(`Number.isNaN(${value}.getTime())`);
  }
  const output = emitChecks(source, value, site);
  if (!program.outbound) return output;
  // A coercion sends its output, which a check such as `trim` may have replaced.
  handOverIf(`${output} !== v`);
  return json;
}
