import { client } from "../../client";

export default async function Page() {
  return <p>{`Visit ${await client.visits({ init: { cache: "no-store" } })}`}</p>;
}
