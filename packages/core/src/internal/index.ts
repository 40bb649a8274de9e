export { requestFaults } from "../checks/request.js";
export { type SocketFormat, socketFormatOf } from "../interpreter/sockets.js";
export { isToken, TOKEN } from "../model/token.js";
