import { createClient, type Interceptor } from "endpoints-ts/client";
import { cookies } from "next/headers";
import { redirect } from "next/navigation";
import { account } from "./account";

const toLogin: Interceptor = async (request, next) => {
  const response = await next(request);
  return response.status === 401 ? redirect("/login") : response;
};

// Nothing listens during the build, so a page that Next does not take for dynamic fails it.
export const client = createClient(account, {
  baseUrl: `http://127.0.0.1:${process.env.PORT ?? 2}/account`,
  credentials: { session: async () => (await cookies()).get("session")?.value },
  interceptors: [toLogin],
});
