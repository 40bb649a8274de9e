// `instanceof` fails for a value of another realm, as in Jest, `vm` or an iframe. Its tag is the same.

/** Whether a value is of the built-in class with this name. */
export const hasTag = (value: unknown, name: string): boolean =>
  Object.prototype.toString.call(value) === `[object ${name}]`;

/** Whether a value is a `Date` of any realm. */
export const isDate = (value: unknown): value is Date =>
  value instanceof Date || hasTag(value, "Date");

/** Whether a value is a `Uint8Array` or a `Buffer` of any realm. */
export const isBytes = (value: unknown): value is Uint8Array => hasTag(value, "Uint8Array");

/** Whether a value is a `Blob` or a `File` of any realm. */
export const isBlob = (value: unknown): value is Blob =>
  hasTag(value, "Blob") || hasTag(value, "File") || value instanceof Blob;

/** Whether this platform can read a Blob. jsdom takes Node's for the text "[object Blob]". */
export const isReadable = (blob: Blob): boolean =>
  blob instanceof Blob || new Blob([blob]).size === (blob as Blob).size;
