import type { RawOutgoing } from "../raw.js";
import { closable } from "./closable-stream.js";
import type { BodyCode } from "./code.js";
import { fetchUpload } from "./fetch-upload.js";
import { setHeaderLines } from "./header-lines.js";

/** These tell of another connection and its framing when a message is passed on as it came. */
const HOP_BY_HOP = /^(connection|keep-alive|transfer-encoding|host|expect)$/i;

export const rawCode: BodyCode = {
  writer(_, tools) {
    tools.loadedCode.upload = fetchUpload;
    return (value, draft) => {
      const { headers = {}, body } = (value ?? {}) as RawOutgoing;
      for (const [name, text] of Object.entries(headers)) {
        if (text !== undefined && !HOP_BY_HOP.test(name))
          setHeaderLines(draft, name, text, tools.setHeader);
      }
      return typeof body !== "object" || body instanceof Uint8Array ? body : closable(body);
    };
  },
  opener: () => (body, _, message) => {
    // Content-Encoding and Content-Length would describe the body before it was decompressed.
    const { "content-encoding": coding, "content-length": __, ...rest } = message.headers();
    return { headers: coding ? rest : message.headers(), body: body.chunks() };
  },
};
