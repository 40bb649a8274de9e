import { apiKeyAuth, bearerAuth, empty, forbidden, json, notFound } from "endpoints-ts";
import { z } from "zod";
import { Role } from "./schemas.js";

declare module "endpoints-ts" {
  interface Meta {
    /** The least that a caller must be in the organisation. */
    role: Role;
  }
}

export const session = apiKeyAuth("session", { in: "cookie", key: "sid" });
export const token = bearerAuth("token", { description: "A user's token, for programs" });

/** What any call to an organisation can meet. */
export const accessFailures = {
  noOrg: notFound(empty(), { description: "The caller is in no organisation of this name" }),
  denied: forbidden(json(z.object({ needs: Role })), { description: "The role is too low" }),
};
