// Stands for API Gateway: it turns a request into an event, and the function's result into a response.
import { execute } from "lambda-local";
import { handler } from "./lambda.js";

interface Result {
  statusCode: number;
  body: string;
  isBase64Encoded: boolean;
  headers: Record<string, string>;
  multiValueHeaders?: Record<string, string[]>;
  cookies?: string[];
}

/** The two payload formats. The second joins repeated query keys with commas. */
const formats = {
  "1.0": ({ method, headers }: Request, { pathname, searchParams }: URL) => ({
    httpMethod: method,
    path: pathname,
    headers: Object.fromEntries(headers),
    queryStringParameters: Object.fromEntries(searchParams),
    multiValueQueryStringParameters: Object.fromEntries(
      [...searchParams.keys()].map((key) => [key, searchParams.getAll(key)]),
    ),
    requestContext: { stage: "test" },
  }),
  "2.0": ({ method, headers }: Request, { pathname, search, searchParams }: URL) => ({
    version: "2.0",
    rawPath: pathname,
    rawQueryString: search.slice(1),
    headers: Object.fromEntries([...headers].filter(([name]) => name !== "cookie")),
    cookies: headers.get("cookie")?.split("; "),
    queryStringParameters: Object.fromEntries(
      [...searchParams.keys()].map((key) => [key, searchParams.getAll(key).join(",")]),
    ),
    requestContext: { stage: "$default", http: { method, path: pathname } },
  }),
};

export const gateway =
  (format: keyof typeof formats) =>
  async (url: string, init: RequestInit): Promise<Response> => {
    const request = new Request(url, init);
    const body = Buffer.from(await request.arrayBuffer()).toString("base64");
    const event = { ...formats[format](request, new URL(url)), body, isBase64Encoded: true };
    const options = { event, lambdaFunc: { handler }, timeoutMs: 60_000, verboseLevel: 0 };
    const result = (await execute(options)) as Result;
    const headers = new Headers(result.headers);
    for (const cookie of result.cookies ?? result.multiValueHeaders?.["set-cookie"] ?? []) {
      headers.append("set-cookie", cookie);
    }
    const bytes = Buffer.from(result.body, result.isBase64Encoded ? "base64" : "utf8");
    return new Response(bytes.length > 0 ? bytes : null, { status: result.statusCode, headers });
  };
