export { notes as api } from "./notes.js";
