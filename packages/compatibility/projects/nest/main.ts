import type { ServerResponse } from "node:http";
import {
  Controller,
  Get,
  type MiddlewareConsumer,
  Module,
  type NestModule,
  Param,
} from "@nestjs/common";
// biome-ignore lint/style/useImportType: Nest injects by the type of a parameter, as a value.
import { HttpAdapterHost, NestFactory } from "@nestjs/core";
import { ExpressAdapter, type NestExpressApplication } from "@nestjs/platform-express";
import { FastifyAdapter } from "@nestjs/platform-fastify";
import { bytes, endpoint, ok, path, post, text } from "endpoints-ts";
import { implement } from "endpoints-ts/server";
import { fastifyRoutes } from "endpoints-ts/server/fastify";
import { nodeListener } from "endpoints-ts/server/node";
import { notesService } from "./notes.js";
import { ShelfModule } from "./shelf.module.js";

const [platform, prefix = ""] = process.argv.slice(2);

const exact = endpoint(post(path("exact"), bytes({ mediaType: "application/json" })), ok(text()));

@Controller("books")
class OldController {
  @Get(":id/reviews")
  reviews(_id: string) {
    return "none yet";
  }
}
// A pipe runs only on a parameter that has a decorator.
Param("id")(OldController.prototype, "reviews", 0);

@Module({ imports: [ShelfModule], controllers: [OldController] })
class AppModule implements NestModule {
  constructor(private host: HttpAdapterHost) {}

  configure(consumer: MiddlewareConsumer) {
    const mark = (_: unknown, response: ServerResponse, next: () => void) => {
      response.setHeader("x-nest", "middleware");
      next();
    };
    consumer.apply(mark).forRoutes("*");
    for (const service of [notesService(), implement(exact, (body) => `${Buffer.from(body)}`)]) {
      const adapter = this.host.httpAdapter;
      if (platform === "fastify")
        adapter.getInstance().register(fastifyRoutes(service), { prefix });
      else consumer.apply(nodeListener(service)).forRoutes("*");
    }
  }
}

async function main() {
  const adapter = platform === "fastify" ? new FastifyAdapter() : new ExpressAdapter();
  const app = await NestFactory.create(AppModule, adapter, { rawBody: true });
  // Nest's own limit is 100 kB, and its parser comes first.
  if (platform === "express")
    (app as NestExpressApplication).useBodyParser("json", { limit: "2mb" });
  if (prefix) app.setGlobalPrefix(prefix);
  app.useGlobalGuards({
    canActivate: (call) => !call.switchToHttp().getRequest().headers["x-banned"],
  });
  app.useGlobalPipes({
    transform(value) {
      if (value === "13") throw new Error("unlucky");
      return value;
    },
  });
  app.useGlobalFilters({
    catch(error, call) {
      const response = call.switchToHttp().getResponse();
      response
        .status(error.getStatus?.() ?? 500)
        .header("x-filtered", "yes")
        .send();
    },
  });
  app.useGlobalInterceptors({
    intercept(call, next) {
      call.switchToHttp().getResponse().header("x-intercepted", "yes");
      return next.handle();
    },
  });
  await app.listen(Number(process.env.PORT), "127.0.0.1");
}

void main();
