import { createClient } from "endpoints-ts/client";
import { createQueries, type Queries } from "endpoints-ts/query";
import { api } from "../bookshelf/api.js";

export const queries: Queries<typeof api> = createQueries(
  api,
  createClient(api, { baseUrl: "/v1" }),
);
