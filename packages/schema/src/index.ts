export type * from "./constraints.js";
export type * from "./types.js";
