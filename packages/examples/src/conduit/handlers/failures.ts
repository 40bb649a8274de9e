import { errorsOf } from "../api/errors.js";
import type { Taken } from "../storage/database.js";

export const notYours = (subject: string) =>
  ({ status: 403, body: errorsOf([subject, "forbidden"]) }) as const;

export const missing = (subject: string) =>
  ({ status: 404, body: errorsOf([subject, "not found"]) }) as const;

export const taken = ({ field }: Taken) =>
  ({ status: 409, body: errorsOf([field, "has already been taken"]) }) as const;
