import { tolerantChecks } from "./tolerant.js";

interface Unbundled {
  adaptChecks?: typeof tolerantChecks;
}

/** Code that a page does not carry unasked. */
export const unbundled: Unbundled = {};

// A runtime that loads this file has loaded that code anyway. A bundler drops this call, and so the code.
/* @__PURE__ */ Object.assign(unbundled, { adaptChecks: tolerantChecks });
