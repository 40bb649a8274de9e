"use client";

import "endpoints-ts/schema/standard";
import { endpoint, get, ok, path } from "endpoints-ts";
import { urlOf } from "endpoints-ts/client";
import { z } from "zod";

const issues = endpoint(get(path("issues").query(z.object({ since: z.date() }))), ok());

export default function Page() {
  return <a href={urlOf(issues, { since: new Date(0) })}>Issues</a>;
}
