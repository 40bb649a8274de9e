import { errors, jwtVerify, SignJWT } from "jose";

/** Signed JSON Web Tokens that name a user for a week. */
export class Tokens {
  private readonly key: Uint8Array;

  constructor(secret: string) {
    this.key = new TextEncoder().encode(secret);
    if (this.key.length < 32)
      throw new RangeError("The secret that signs tokens needs at least 32 bytes");
  }

  issue(userId: number): Promise<string> {
    return new SignJWT()
      .setProtectedHeader({ alg: "HS256" })
      .setSubject(String(userId))
      .setExpirationTime("7d")
      .sign(this.key);
  }

  /** The user's id, or `undefined` for a token that is malformed, forged or expired. */
  async ownerOf(token: string): Promise<number | undefined> {
    try {
      const { payload } = await jwtVerify(token, this.key, { algorithms: ["HS256"] });
      return Number(payload.sub);
    } catch (error) {
      if (error instanceof errors.JOSEError) return undefined;
      throw error;
    }
  }
}
