import { bodyFormatsOf, type EntityFormat } from "@endpoints-ts/core/interpreter";
import { schemaOf } from "@endpoints-ts/schema/documents";
import { isOptional, type Shape, shapeOf } from "@endpoints-ts/schema/shape";
import type { oas32 } from "openapi3-ts";
import { paragraphs } from "../paragraphs.js";
import { contentOf, type Offer, offersOf } from "./content.js";
import type { Context } from "./context.js";
import type { Route } from "./operation.js";

const mayBeAbsent = (format: EntityFormat): boolean =>
  format.kind === "empty" ||
  format.kind === "raw" ||
  (format.kind === "json" && isOptional(shapeOf(format.codec)));

const formatsIn = ({ endpoint }: Route[number]): EntityFormat[] =>
  bodyFormatsOf(endpoint.request.parts);

/** The kinds of a multiplexed URL, as one tagged union. */
function kindsOffer(route: Route, tag: string, family: string, { site }: Context): Offer {
  const members = route.flatMap((operation) => {
    const { summary: title, description, deprecated } = operation.endpoint.docs;
    return formatsIn(operation).flatMap((format): Shape[] =>
      format.kind === "json"
        ? [{ kind: "annotated", inner: shapeOf(format.codec), title, description, deprecated }]
        : [],
    );
  });
  const schema = schemaOf({ kind: "union", members, tag }, site, family);
  return { mediaType: "application/json", schema };
}

export function requestBodyOf(
  route: Route,
  name: string | undefined,
  context: Context,
): oas32.RequestBodyObject | undefined {
  const formats = route.flatMap(formatsIn);
  const tag = route[0].endpoint.variant?.tag;
  const offers =
    tag === undefined ? offersOf(formats, context) : [kindsOffer(route, tag, name ?? tag, context)];
  if (offers.length === 0) return undefined;
  return {
    description: paragraphs(...formats.map(({ description }) => description)),
    required: !formats.some(mayBeAbsent),
    content: contentOf(offers, context),
  };
}
