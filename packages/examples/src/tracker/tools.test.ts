import { Client, StreamableHTTPClientTransport } from "@modelcontextprotocol/client";
import { expect, onTestFinished, test } from "vitest";
import { startTracker } from "./testing/server.js";

const { tokens, baseUrl, admin } = await startTracker();
const shop = { org: "acme", project: "shop" };

/** The official client, with a user's token. A call gives its result, or the text of its error. */
async function agentOf(token: string) {
  const client = new Client({ name: "agent", version: "1" });
  const requestInit = { headers: { authorization: `Bearer ${token}` } };
  await client.connect(
    new StreamableHTTPClientTransport(new URL(`${baseUrl}/mcp`), { requestInit }),
  );
  onTestFinished(() => client.close());
  const { tools } = await client.listTools();
  const call = async (name: string, args: Record<string, unknown>) => {
    const { isError, content, structuredContent } = await client.callTool({
      name,
      arguments: args,
    });
    return isError ? content[0]?.type === "text" && content[0].text : structuredContent;
  };
  return { tools, call };
}

test("an agent sees the chosen endpoints, and a stranger nothing", async () => {
  const { tools } = await agentOf(tokens.member);
  const readOnly = tools.map(({ name, annotations }) => [name, annotations?.readOnlyHint]);
  expect(Object.fromEntries(readOnly)).toEqual({
    org_projects_list: true,
    org_members_list: true,
    org_issues_list: true,
    org_issues_show: true,
    org_issues_create: false,
    org_issues_update: false,
    org_issues_remove: false,
  });
  await expect(agentOf("made-up")).rejects.toThrow(/not accepted/);
});

test("a member's token cannot do what an admin's can", async () => {
  const [asMember, asAdmin] = [await agentOf(tokens.member), await agentOf(tokens.admin)];
  const body = { title: "Opened by an agent" };
  const opened = await asMember.call("org_issues_create", { ...shop, body });
  expect(opened).toMatchObject({ ...body, number: 8, assignee: null, state: "open" });
  const issue = { ...shop, number: 8 };

  expect(await asMember.call("org_issues_remove", issue)).toBe(
    'The server answered 403 Forbidden, "denied": The role is too low\n{"needs":"admin"}',
  );
  expect(await admin.org.issues.show(issue)).toMatchObject(body);

  expect(await asAdmin.call("org_issues_remove", issue)).toEqual({ status: 204 });
  expect(await asAdmin.call("org_issues_show", issue)).toContain('"noIssue"');
});

test("another tenant's admin finds no organisation", async () => {
  const { call } = await agentOf(tokens.outsider);
  expect(await call("org_issues_list", shop)).toContain('404 Not Found, "noOrg"');
});

test("a model is told what to mend", async () => {
  const { call } = await agentOf(tokens.member);
  const create = (title: string) => call("org_issues_create", { ...shop, body: { title } });
  expect(await create("ab")).toMatch(/title.*at least 3 characters/);
  expect(await create("Add a dark theme")).toContain("Another issue of the project has this title");
  expect(await call("org_issues_list", { ...shop, state: "closed" })).toEqual({ issues: [] });
});
