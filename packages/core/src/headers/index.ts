export { acceptLanguage, type LanguageRange, preferredLanguage } from "./accept-language.js";
export { type CacheControl, cacheControl } from "./cache-control.js";
export {
  type Conditions,
  checkRead,
  checkWrite,
  conditionalHeaders,
  ifRange,
  type Version,
} from "./conditional.js";
export { type ContentDisposition, contentDisposition } from "./content-disposition.js";
export { type EntityTag, entityTag, entityTags, strongMatch, weakMatch } from "./entity-tag.js";
export { httpDate, retryAfter } from "./http-date.js";
export { type Links, link } from "./link.js";
export { location } from "./location.js";
