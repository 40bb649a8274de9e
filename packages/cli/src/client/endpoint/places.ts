import {
  alternativesOf,
  type EntityNode,
  formatsOf,
  leavesOf,
  type Operation,
  type Part,
  type StatusNode,
} from "@endpoints-ts/core/interpreter";
import { shapeOf } from "@endpoints-ts/schema/shape";
import { pascalCase } from "../../import/names.js";
import { coreOf } from "../values/portable.js";
import type { Place, Survey } from "../values/survey.js";

const inside = (outer: Place, label: string, typeName: string = label): Place => ({
  label: `${outer.label} ${label}`,
  typeName: outer.typeName + pascalCase(typeName),
});

function surveyEntity(entity: EntityNode, place: Place, survey: Survey, isTagged = false): void {
  for (const format of formatsOf(entity)) {
    if (format.kind === "socket") {
      surveyEntity(format.fromClient, inside(place, "fromClient"), survey);
      surveyEntity(format.fromServer, inside(place, "fromServer"), survey);
    } else if ("fields" in format) {
      for (const [name, codec] of Object.entries(format.fields)) {
        survey.add(shapeOf(codec), inside(place, name));
      }
    } else if (format.kind === "stream" && format.events) {
      for (const [name, codec] of Object.entries(format.events)) {
        survey.add(shapeOf(codec), inside(place, name));
      }
    } else if ("codec" in format && format.codec) {
      const shape = shapeOf(format.codec);
      const core = coreOf(shape);
      // The tag of a multiplexed request is added for the caller, whose type is the other member.
      const roots = isTagged && core.kind === "intersection" ? core.members.slice(1) : [shape];
      for (const root of roots) survey.add(root, place);
    }
  }
}

function surveyParts(
  parts: readonly Part[],
  place: Place,
  bodyName: string,
  survey: Survey,
  isTagged?: boolean,
): void {
  for (const part of leavesOf(parts)) {
    if ("codec" in part) {
      survey.add(shapeOf(part.codec), inside(place, `${part.kind} ${part.name}`, part.name));
    } else if (part.kind === "body") {
      surveyEntity(part.entity, inside(place, bodyName), survey, isTagged);
    }
  }
}

const declares = ({ endpoint }: Operation, failure: StatusNode): boolean =>
  endpoint.failures.some(({ response }) => response === failure);

/** Shows a survey every shape that one of the `operations` sends or receives. */
export function surveyOperation(
  operation: Operation,
  operations: readonly Operation[],
  typeName: string,
  survey: Survey,
): void {
  const { endpoint, errors, name } = operation;
  const place = { label: name, typeName };
  surveyParts(endpoint.request.parts, place, "body", survey, endpoint.variant !== undefined);
  for (const [index, { parts, status }] of alternativesOf(endpoint.response.node).entries()) {
    surveyParts(parts, place, index === 0 ? "response" : `response ${status}`, survey);
  }
  for (const { name, response } of endpoint.failures) {
    // A group's failure is one type for all its endpoints, and is named after none of them.
    const isShared = operations.some((other) => other !== operation && declares(other, response));
    surveyParts(
      response.parts,
      isShared ? { ...place, typeName: "" } : place,
      `${name} body`,
      survey,
    );
  }
  surveyEntity(errors.entity, { label: "the error format", typeName: "Errors" }, survey);
}
