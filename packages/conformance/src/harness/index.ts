export * from "./hosts.js";
export * from "./message.js";
export * from "./outcomes.js";
export * from "./pairs.js";
export * from "./raw-client.js";
export * from "./scripted-server.js";
export * from "./transports.js";
