import { implement } from "endpoints-ts/server";
import { webHandler } from "endpoints-ts/server/web";
import { cookies } from "next/headers";
import { notFound, redirect } from "next/navigation";
import { account } from "../../../account";

let visits = 0;

const service = implement(
  account,
  { verifiers: { session: (token) => (token === "s1" ? "Emma" : undefined) } },
  {
    me: ({ principal }) => principal,
    visits: () => ++visits,
    theme: async () => (await cookies()).get("theme")?.value ?? "light",
    moved: () => redirect("/login"),
    gone: () => notFound(),
    broken: () => {
      throw new Error("the handler broke");
    },
  },
);

export const GET = webHandler(service, { basePath: "/account" });
