import { client } from "../../client";

export default async function Page() {
  return <p>{`Hello, ${await client.me()}`}</p>;
}
