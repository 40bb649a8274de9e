import { type ResponseNode, responseArityOf } from "../model/response-node.js";
import { toValue } from "../model/slots.js";

type ToValue = (slots: unknown[], status: number) => unknown;

/** The code of a choice among responses: how the slots of one alternative become its value. */
export type AlternativesCode<Alternative = ResponseNode> = (
  alternative: Alternative,
  index: number,
  all: readonly Alternative[],
) => ToValue;

/** `{ status, body, headers }`, with only the fields that the alternative describes. */
export const oneOfValues: AlternativesCode<{ readonly hasBody: boolean }> =
  ({ hasBody }) =>
  (slots, status) => {
    const value: Record<string, unknown> = { status };
    if (hasBody) value.body = slots.shift();
    if (slots.length > 0) value.headers = toValue(slots);
    return value;
  };

/** The value or `undefined`. Where what is found carries nothing, `true` or `false`. */
export const foundValues: AlternativesCode = (_, index, [found]) => {
  const isFound = index === 0;
  if (found && responseArityOf(found) === 0) return () => isFound;
  return isFound ? toValue : () => undefined;
};
