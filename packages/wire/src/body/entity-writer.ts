import { entityWriter as writerWith } from "@endpoints-ts/core/internal";
import type { EntityNode } from "@endpoints-ts/core/interpreter";
import type { WireConfig } from "../config.js";
import type { Writer } from "../message/parts.js";
import { bodyTools } from "./tools.js";

/** Writes an entity's value as the draft's body and, if there is one, its `Content-Type`. */
export function entityWriter(node: EntityNode, config: WireConfig): Writer {
  return writerWith(node, bodyTools(config));
}
