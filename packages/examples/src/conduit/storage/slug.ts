import { randomBytes } from "node:crypto";

/** A readable slug. Its random end tells equal titles apart, and keeps it from being `feed`. */
export function slugOf(title: string): string {
  const words = title.toLowerCase().match(/[\p{L}\p{M}\p{N}]+/gu) ?? [];
  const start = [...words.join("-")].slice(0, 60).join("").replace(/-$/, "");
  return `${start || "article"}-${randomBytes(5).toString("hex")}`;
}
