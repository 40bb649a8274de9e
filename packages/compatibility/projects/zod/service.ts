import { createClient } from "endpoints-ts/client";
import { decodeJson } from "endpoints-ts/schema/shape";
import { implement } from "endpoints-ts/server";
import { api, Issue, others } from "./api.js";

export const service = implement(api, {
  list: ({ org }, { since }) => [{ id: 1, title: org, createdAt: since }],
});

export const { add, watch, files } = createClient(others, { baseUrl: "/" });
export const decoded = decodeJson(Issue, {});
export const accepted = decoded._tag === "Right" ? decoded : undefined;
