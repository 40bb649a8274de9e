export { plainEngine as compiledEngine } from "../engine/plain.js";
