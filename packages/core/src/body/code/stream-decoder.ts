import type { FramingTools } from "../framing/framing.js";

type Decode = FramingTools["decode"];

/** Decodes text as it arrives. The decoder is chosen once a byte-order mark cannot be cut short. */
export function streamDecoder(decoderFor: (start: Uint8Array) => Decode): Decode {
  let decode: Decode | undefined;
  let held: Uint8Array = new Uint8Array();
  return (bytes, more) => {
    if (decode) return decode(bytes, more);
    if (bytes) held = held.length > 0 ? joined(held, bytes) : bytes;
    const [first] = held;
    if (first === undefined || (more && held.length < 3 && first >= 0xef)) return "";
    decode = decoderFor(held);
    return decode(held, more);
  };
}

function joined(first: Uint8Array, second: Uint8Array): Uint8Array {
  const both = new Uint8Array(first.length + second.length);
  both.set(first);
  both.set(second, first.length);
  return both;
}
