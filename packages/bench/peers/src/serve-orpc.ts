import { createServer, type IncomingHttpHeaders } from "node:http";
import { OpenAPIHandler } from "@orpc/openapi/node";
import { implement, ORPCError } from "@orpc/server";
import { listening } from "./listen.js";
import { orpcContract } from "./peer-schemas.js";
import { manyOrders, rows, sessionOf, tokenIn, user } from "./workloads.js";

export function serve(): Promise<number> {
  const os = implement(orpcContract).$context<{ headers: IncomingHttpHeaders }>();
  const secured = os
    .use(async ({ context, next }) =>
      next({ context: { requestId: context.headers["x-request-id"] } }),
    )
    .use(async ({ context, next }) => {
      const session = await sessionOf(tokenIn(context.headers.authorization));
      if (!session) throw new ORPCError("UNAUTHORIZED");
      return next({ context: { session } });
    });
  const handler = new OpenAPIHandler({
    user: os.user.handler(async ({ input }) => user(input.id, input.page, input.active)),
    echo: os.echo.handler(async ({ input }) => input),
    list: os.list.handler(async () => manyOrders),
    member: secured.member.handler(async ({ input }) => user(input.id, input.page, input.active)),
    rows: secured.rows.handler(async () => rows),
  });
  return listening(
    createServer((request, response) => {
      void handler.handle(request, response, { context: { headers: request.headers } });
    }),
  );
}
