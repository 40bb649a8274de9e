"use client";

import { createClient } from "endpoints-ts/client";
import { useState } from "react";
import { account } from "../../account";

const client = createClient(account, { baseUrl: "/account" });

export default function Page() {
  const [theme, setTheme] = useState("Ask");
  return (
    <button type="button" onClick={() => client.theme().then(setTheme)}>
      {theme}
    </button>
  );
}
