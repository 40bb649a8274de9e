import { fileURLToPath } from "node:url";

const fromHere = (path: string): string => fileURLToPath(new URL(path, import.meta.url));

export const ROOT: string = fromHere("../../..");
export const BENCH: string = fromHere("..");
/** Has a manifest of its own, so that installing the workspace never installs the peers. */
export const PEERS: string = fromHere("../peers");
export const TSC: string = fromHere("../../../node_modules/typescript/bin/tsc");
