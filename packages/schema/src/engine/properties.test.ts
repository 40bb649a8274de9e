import fc from "fast-check";
import { expect, test } from "vitest";
import { cases } from "../testing/index.js";
import { Invalid, defaultLimits as limits } from "./engine.js";
import { plainEngine } from "./plain.js";

const settings = { seed: 20_310_109, numRuns: 1500 };

test("a value survives the round trip through JSON text", () => {
  const property = fc.property(cases(), ({ codec, value }) => {
    const text = plainEngine.serializer(codec, limits)(value) as string;
    expect(plainEngine.decoder(codec, limits)(JSON.parse(text))).toStrictEqual(value);
  });
  fc.assert(property, settings);
});

test("the engine accepts exactly what the codec's own decode accepts", () => {
  const verdicts = { accepted: 0, refused: 0 };
  const property = fc.property(cases(), ({ codec, json, damagedJson }) => {
    expect(codec.decode(json)._tag).toBe("Right");
    const accepted = !(plainEngine.decoder(codec, limits)(damagedJson) instanceof Invalid);
    verdicts[accepted ? "accepted" : "refused"]++;
    expect(accepted).toBe(codec.decode(damagedJson)._tag === "Right");
  });
  fc.assert(property, settings);
  expect(Math.min(verdicts.accepted, verdicts.refused)).toBeGreaterThan(200);
});

test("whatever the encoder lets through, the decoder accepts", () => {
  const property = fc.property(cases(), ({ codec, damagedValue }) => {
    const text = plainEngine.serializer(codec, limits)(damagedValue);
    if (text instanceof Invalid) return;
    const json = text === undefined ? undefined : JSON.parse(text);
    expect(plainEngine.decoder(codec, limits)(json)).not.toBeInstanceOf(Invalid);
  });
  fc.assert(property, settings);
});

test("a codec's guard accepts what it decodes", () => {
  const property = fc.property(cases(), ({ codec, json }) =>
    codec.is(plainEngine.decoder(codec, limits)(json)),
  );
  fc.assert(property, settings);
});
