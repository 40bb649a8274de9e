import { tolerantPlan } from "./tolerant.js";

const all = { tolerantPlan };

/** Code that a page does not carry unasked. */
export const unbundled: { tolerantPlan?: typeof tolerantPlan } = {};

// A runtime that loads this file has loaded that code anyway. A bundler drops this call, and so the code.
/* @__PURE__ */ Object.assign(unbundled, all);
