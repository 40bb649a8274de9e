import { withUpgrade } from "../../call/socket.js";
import { type BodyCode, expected } from "./code.js";

/** A handshake has no body. The host takes the handler's function from the draft. */
export const socketCode: BodyCode = {
  withUpgrade,
  writer: () => (value, draft) => {
    draft.session = value;
    return typeof value === "function" ? undefined : expected(draft, "a function of a socket");
  },
};
