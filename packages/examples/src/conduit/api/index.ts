import { group } from "endpoints-ts";
import { articles, favorites, tags } from "./articles.js";
import { comments } from "./comments.js";
import { errors } from "./errors.js";
import { profiles } from "./profiles.js";
import { users } from "./users.js";

/** The RealWorld API. This folder imports no server code, so a browser can share it. */
export const api = group({ errors }, { users, profiles, articles, favorites, comments, tags });
export type Api = typeof api;
