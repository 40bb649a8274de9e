import { tolerantPlan } from "./tolerant.js";

const all = { tolerantPlan };

/** Optional code: present when unbundled, and dropped by bundlers. */
export const unbundled: { tolerantPlan?: typeof tolerantPlan } = {};

// A runtime that loads this file has loaded that code anyway. A bundler drops this call, and so the code.
/* @__PURE__ */ Object.assign(unbundled, all);
