import type { AnyCodec } from "@endpoints-ts/schema";
import { outlineOf, type Sibling, shapeOf } from "@endpoints-ts/schema/shape";
import type { Arbitrary } from "fast-check";
import type { ArbitraryOptions } from "../options.js";
import { decode, encode } from "../values/codec.js";
import { JsonGenerator } from "../values/generator.js";
import { nounOf } from "../values/plausible.js";
import { sentOf } from "../values/sent.js";
import { sift } from "../values/sift.js";
import { type Sample, Thrown } from "./sample.js";
import { canTravel, type Position, styledArrival } from "./travel.js";

/** Where the samples of one description come from. It keeps what it has built. */
export class Source {
  readonly plausible: boolean;
  readonly json: JsonGenerator;
  private readonly ascii: JsonGenerator;

  /** `forLaws` keeps the values on which a user's function throws, so that they can be reported. */
  constructor(
    { supplies = [], plausible = false }: ArbitraryOptions,
    readonly forLaws: boolean = false,
  ) {
    const settings = { supplies, plausible, keepsThrowing: forLaws };
    this.plausible = plausible;
    this.json = new JsonGenerator({ ...settings, ascii: false });
    this.ascii = new JsonGenerator({ ...settings, ascii: true });
  }

  /** The values of a codec that can travel in a position. */
  samples(
    codec: AnyCodec,
    position: Position,
    name: string = "",
    examples: Readonly<Record<string, unknown>> = {},
    siblings: readonly Sibling[] = [],
  ): Arbitrary<Sample> {
    const shape = shapeOf(codec);
    const outline = outlineOf(codec);
    const isUnescaped = position === "header" || outline.style?.name === "cookie";
    const generator = isUnescaped ? this.ascii : this.json;
    const encoded = Object.entries(examples).map(([title, value]) =>
      encode(shape, value, `The example "${title}" does not fit ${codec.name}`),
    );
    let values = generator.withExamples(encoded, () => generator.values(shape, nounOf(name)));
    if (position !== "json") {
      const what = `"${name}" that can travel as a ${position}`;
      const arrival =
        outline.style && styledArrival(outline.style, position, { name, codec, siblings });
      values = arrival
        ? sift(values, (json) => arrival(json) !== undefined, what).map(
            (json) => arrival(json)?.json,
          )
        : sift(values, (json) => canTravel(json, outline, position), what);
    }
    return values.map((json) => {
      const view = (read: typeof decode) => (): unknown => {
        try {
          return read(shape, json);
        } catch (error) {
          throw new Thrown(`decoding ${name ? `"${name}"` : codec.name}`, json, error);
        }
      };
      return { sent: view(sentOf), received: view(decode) };
    });
  }
}
