export { assetDigests } from "./digests.js";
export { type ServeAssetsOptions, serveAssets } from "./serve.js";
