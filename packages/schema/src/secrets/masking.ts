/** Gives a text, or a copy of plain data, with stars in the place of secrets. */
export type Mask = <T>(value: T) => T;

/**
 * Makes the mask for some secrets and for the credentials in a request's headers. A secret of under
 * eight characters may be a common word, as in `lang=en`, so it counts only with `hidesWords`.
 */
export type Masker = (
  secrets: readonly unknown[],
  headers: Readonly<Record<string, unknown>>,
  hidesWords: boolean,
) => Mask;

/** Hides only what is repeated exactly as it was sent, and only in a text. */
export const exactMasker: Masker =
  (secrets, { authorization, cookie }) =>
  (value) =>
    (`${secrets},${authorization ?? ""},${cookie ?? ""}`.match(/[^\s,;=]{8,}/g) ?? []).reduce(
      // A string stays a string.
      (shown, secret) =>
        typeof shown === "string" ? (shown.replaceAll(secret, "***") as typeof value) : shown,
      value,
    );

/**
 * The masker of every client. A scheme or a secret codec puts `fullMasker` here, so a bundle that
 * has neither does not carry it. Without a bundler it is always here.
 */
export const masking: { masker: Masker } = { masker: exactMasker };
