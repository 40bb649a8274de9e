import { endpoint, get, ok, path } from "endpoints-ts";
import { urlOf } from "endpoints-ts/client";
import { z } from "zod";

const issues = endpoint(get(path("issues").query(z.object({ page: z.bigint() }))), ok());

console.log(urlOf(issues, { page: 2n }));
