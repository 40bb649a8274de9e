import { FAILURE_HEADER } from "@endpoints-ts/core/interpreter";
import type { Cursor } from "../document/cursor.js";
import { failuresOf } from "../document/failures.js";
import { headersOf, type Operation } from "../document/operations.js";
import { align, both, type Finding, inBoth, type Pair } from "./change.js";
import { compareContent } from "./content.js";
import { compareParameters } from "./parameters.js";
import type { SchemaComparer } from "./schemas.js";

/** Compares the headers and the body of two responses. */
function compareParts(pair: Pair<Cursor>, hasBody: boolean, comparer: SchemaComparer): Finding[] {
  const headers = both(pair, (at) => ({
    at: at.at("headers"),
    parameters: headersOf(at).filter(({ name }) => name.toLowerCase() !== FAILURE_HEADER),
    variables: [],
  }));
  return [
    ...compareParameters(headers, comparer),
    ...(hasBody ? compareContent(pair, comparer) : []),
  ];
}

/** Compares two responses of one status, and each failure that both stand for on its own. */
export function compareAnswers(
  pair: Pair<Cursor>,
  hasBody: boolean,
  comparer: SchemaComparer,
): Finding[] {
  const failures = align(both(pair, failuresOf));
  const own = failures.flatMap(([name, failure]) =>
    (inBoth(failure) ? compareParts(failure, hasBody, comparer) : []).map((finding) => ({
      ...finding,
      place: `failure ${name} ${finding.place}`,
    })),
  );
  const isTold = ({ message }: Finding): boolean => own.some((one) => one.message === message);
  // A failure that comes or goes beside others takes its body along, as a new status would.
  const hasOthers = both(pair, (at) => at.has("x-failures"));
  const comesOrGoes = failures.some(
    ([, failure]) => (!failure.old && hasOthers.new) || (!failure.new && hasOthers.old),
  );
  const isItsBody = ({ place }: Finding): boolean => comesOrGoes && /(^| )body$/.test(place);
  const rest = compareParts(pair, hasBody, comparer);
  return [...own, ...rest.filter((finding) => !isTold(finding) && !isItsBody(finding))];
}

interface Placed {
  readonly status: string;
  readonly at: Cursor;
}

/** A range's failure is listed again under each status that hides it, so the range comes last. */
const failuresIn = ({ responses }: Operation): Map<string, Placed> =>
  new Map(
    [...responses]
      .toSorted(([a], [b]) => Number(/\D/.test(a)) - Number(/\D/.test(b)))
      .flatMap(([status, response]) =>
        [...failuresOf(response)].map(([name, at]): [string, Placed] => [name, { status, at }]),
      ),
  );

/** Callers tell failures apart by name, so one that is renamed or gets another status is lost. */
export function compareFailureNames(operations: Pair<Operation>): Finding[] {
  const all = align(both(operations, failuresIn));
  return all.flatMap(([name, { old, new: now }]): Finding[] => {
    const at = { old: (old ?? operations.old).at, new: (now ?? operations.new).at };
    const found = (effect: Finding["effect"], message: string): Finding[] => [
      { effect, place: `failure ${name}`, message, at },
    ];
    if (!old) return found("harmless", "added");
    if (now) {
      return now.status === old.status
        ? []
        : found("replaces", `status changed from ${old.status} to ${now.status}`);
    }
    const heir = all.find(([, other]) => !other.old && other.new?.status === old.status);
    return heir
      ? found("replaces", `removed, and perhaps renamed to ${heir[0]}`)
      : found("narrows", "removed");
  });
}
