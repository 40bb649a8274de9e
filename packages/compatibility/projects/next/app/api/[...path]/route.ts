import { webHandler } from "endpoints-ts/server/web";
import { notesService } from "../../../notes";

const handle = webHandler(notesService(), { basePath: "/api" });

export { handle as DELETE, handle as GET, handle as PATCH, handle as POST, handle as PUT };
