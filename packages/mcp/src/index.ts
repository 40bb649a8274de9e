export { type HttpToolOptions, withTools } from "./http.js";
export type { ToolOptions } from "./options.js";
