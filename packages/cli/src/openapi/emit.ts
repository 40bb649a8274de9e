import { CommandError } from "../command.js";
import type { ApiModule } from "../load-api.js";

export function documentOfModule(module: ApiModule, _: object): unknown {
  throw new CommandError(`${module.file}: comparing modules needs the OpenAPI interpreter.`);
}
