export { isEndpoint, mapEndpoints, type SchemesOf } from "../api/api.js";
export { answersOf } from "../api/endpoint.js";
export type { Framing, FramingTools } from "../body/framing/framing.js";
export type { MultipartFraming, MultipartPart } from "../body/framing/multipart.js";
export { faultsOf } from "../checks/api.js";
export { extensionsOf } from "../model/docs.js";
export { type EntityFormat, type EntityNode, formatsOf } from "../model/entity-node.js";
export type { Mapping } from "../model/mapping.js";
export {
  arityOf,
  bodyFormatsOf,
  entityOf,
  type LeafPart,
  leavesOf,
  type ParameterPart,
  type Part,
  type PathPart,
  pathOf,
  type SegmentPart,
} from "../model/part.js";
export { reasonPhrase } from "../model/reason-phrase.js";
export {
  alternativesOf,
  type ResponseNode,
  responseArityOf,
  type StatusNode,
} from "../model/response-node.js";
export { type CredentialScheme, type SchemeNode, schemesIn } from "../model/scheme-node.js";
export type { PagingNode } from "../pages/node.js";
export { type PagePlaces, pagePlacesOf } from "../pages/places.js";
export type { Pager } from "../pages/tools.js";
export { FAILURE_HEADER, type FailureNode } from "../response/failures.js";
export { type Operation, operationOf, operationsOf } from "./operations.js";
export { offeredTypesOf, refusalStatusesOf } from "./refusal-statuses.js";
