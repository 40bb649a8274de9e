import type { CallTools } from "@endpoints-ts/core/internal";
import { matchStatus, mediaTypeMatcher, setHeader, UnsendableError } from "@endpoints-ts/wire";
import { CallError } from "../error.js";
import { explain, toNetworkError } from "./explain.js";
import { read } from "./read.js";
import { release } from "./state.js";

/** What is lent to the steps that streams, failures, schemes and sockets bring, in core's `call`. */
export const callTools: CallTools = {
  read,
  explain,
  release,
  toNetworkError,
  matchStatus,
  mediaTypeMatcher,
  CallError,
  setHeader,
  UnsendableError,
};
