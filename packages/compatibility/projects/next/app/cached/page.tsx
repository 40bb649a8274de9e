import { connection } from "next/server";
import { client } from "../../client";

export default async function Page() {
  await connection();
  return <p>{`Visit ${await client.visits({ init: { next: { revalidate: 3600 } } })}`}</p>;
}
