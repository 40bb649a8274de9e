export { requestFaults } from "../interpreter/check-request.js";
export { type SocketFormat, socketFormatOf } from "../interpreter/sockets.js";
