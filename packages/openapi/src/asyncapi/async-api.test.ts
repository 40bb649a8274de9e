import { expect, it } from "vitest";
import { asyncApi } from "../index.js";
import { info, ref } from "../testing/documents.js";
import { shop } from "../testing/shop.js";

it("has a channel for each WebSocket, with its handshake and its messages", () => {
  const { channels, components } = asyncApi(shop, { info });
  expect(Object.keys(channels)).toEqual(["chat"]);
  expect(channels.chat).toMatchObject({
    address: "/rooms/{room}",
    summary: "Talk",
    parameters: { room: { enum: ["a", "b"] } },
    messages: {
      fromClient: {
        contentType: "application/json",
        payload: ref("Person"),
        examples: [{ name: "ann", payload: { name: "Ann" } }],
      },
      fromClient2: { contentType: "application/octet-stream" },
      fromServer: { payload: ref("Order") },
    },
    bindings: {
      ws: { query: { properties: { page: { default: 1 } } }, headers: { required: ["X-Trace"] } },
    },
  });
  expect(components?.schemas?.Order?.properties).toMatchObject({
    buyer: { allOf: [ref("Person")], description: "Who pays" },
    position: { items: [{ type: "number" }, { type: "number" }] },
  });
});

it("has the ways in, with the scopes that they require", () => {
  const { operations, components } = asyncApi(shop, { info });
  expect(operations["chat.send"]?.security).toEqual([
    ...["basic", "bearer", "my_token", "key", "oidc"].map((name) => ({
      $ref: `#/components/securitySchemes/${name}`,
    })),
    expect.objectContaining({ type: "oauth2", scopes: ["read"] }),
  ]);
  expect(components?.securitySchemes?.key).toEqual({
    type: "httpApiKey",
    in: "cookie",
    name: "sid",
  });
});
