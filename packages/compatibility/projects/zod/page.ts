import { createClient } from "endpoints-ts/client";
import { api } from "./api.js";

declare const origin: string;

export const client = createClient(api, { baseUrl: origin });

client.list({ org: "acme" }, { since: new Date(86_400_000) }).then(([issue]) => {
  console.log(issue?.title, issue?.createdAt.getTime());
});
