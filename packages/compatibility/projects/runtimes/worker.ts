import { webHandler } from "endpoints-ts/server/web";
import { notesService } from "./notes.ts";

export default { fetch: webHandler(notesService()) };
