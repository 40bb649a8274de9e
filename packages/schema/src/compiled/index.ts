export { compiledEngine } from "./engine.js";
