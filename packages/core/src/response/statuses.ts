import type { Entity } from "../body/entity.js";
import { location } from "../headers/location.js";
import type { Extended, ResponseDocs } from "../model/docs.js";
import type { Given, Slots } from "../model/slots.js";
import { describeResponse, response, type StatusResponse, statusNode } from "./response.js";

type WithStatus<Status> = <Body extends Slots = []>(
  entity?: Entity<Body>,
  docs?: Extended<ResponseDocs>,
) => StatusResponse<Status, Given<Body>>;

/** A success is never a declared failure, so a page with only these has no code for one. */
const success =
  <Status extends number>(status: Status): WithStatus<Status> =>
  (entity, docs) =>
    describeResponse(statusNode(status, entity, docs));

const withStatus =
  <Status extends number>(status: Status): WithStatus<Status> =>
  (entity, docs) =>
    response(status, entity, docs);

/** A 200 OK response. */
export const ok: WithStatus<200> = /* @__PURE__ */ success(200);
/** A 201 Created response. */
export const created: WithStatus<201> = /* @__PURE__ */ success(201);
/** A 202 Accepted response. */
export const accepted: WithStatus<202> = /* @__PURE__ */ success(202);
/** A 400 Bad Request response. */
export const badRequest: WithStatus<400> = /* @__PURE__ */ withStatus(400);
/** A 401 Unauthorized response. */
export const unauthorized: WithStatus<401> = /* @__PURE__ */ withStatus(401);
/** A 403 Forbidden response. */
export const forbidden: WithStatus<403> = /* @__PURE__ */ withStatus(403);
/** A 404 Not Found response. */
export const notFound: WithStatus<404> = /* @__PURE__ */ withStatus(404);
/** A 409 Conflict response. */
export const conflict: WithStatus<409> = /* @__PURE__ */ withStatus(409);
/** A 410 Gone response. */
export const gone: WithStatus<410> = /* @__PURE__ */ withStatus(410);
/** A 412 Precondition Failed response. */
export const preconditionFailed: WithStatus<412> = /* @__PURE__ */ withStatus(412);
/** A 422 Unprocessable Content response. */
export const unprocessableContent: WithStatus<422> = /* @__PURE__ */ withStatus(422);
/** A 429 Too Many Requests response. */
export const tooManyRequests: WithStatus<429> = /* @__PURE__ */ withStatus(429);
/** A 500 Internal Server Error response. */
export const internalServerError: WithStatus<500> = /* @__PURE__ */ withStatus(500);
/** A 503 Service Unavailable response. */
export const serviceUnavailable: WithStatus<503> = /* @__PURE__ */ withStatus(503);

/** A 204 No Content response. */
export function noContent(docs?: Extended<ResponseDocs>): StatusResponse<204, []> {
  return describeResponse(statusNode(204, undefined, docs));
}

/** A 304 Not Modified response. */
export function notModified(docs?: Extended<ResponseDocs>): StatusResponse<304, []> {
  return response(304, undefined, docs);
}

/** A redirect, which carries `{ location }`. A client returns it as a value and does not follow. */
export function redirect<Status extends 301 | 302 | 303 | 307 | 308>(
  status: Status,
  docs?: Extended<ResponseDocs>,
): StatusResponse<Status, [], [headers: { location: string }]> {
  return response(status, undefined, docs).addHeaders({ location: location() });
}
