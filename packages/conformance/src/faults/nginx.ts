import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { listenNode } from "../harness/hosts.js";

/** Debian puts it in a folder that only root has on PATH. */
export function findNginx(): string {
  const found = ["nginx", "/usr/sbin/nginx"].find((name) => spawnSync(name, ["-v"]).status === 0);
  if (found) return found;
  throw new Error(
    "The fault run needs nginx on PATH: apt-get install nginx, or brew install nginx",
  );
}

const configOf = (own: string, upstreams: readonly string[]): string => `
daemon off;
master_process off;
pid nginx.pid;
events {}
http {
  access_log off;
  ${["client_body", "proxy", "fastcgi", "uwsgi", "scgi"].map((use) => `${use}_temp_path ${use};`).join(" ")}
  upstream api {
    ${upstreams.map((url) => `server ${new URL(url).host} fail_timeout=1s;`).join(" ")}
    keepalive 32;
    keepalive_timeout 2s;
  }
  server {
    listen ${new URL(own).host};
    location / { proxy_pass http://api; proxy_http_version 1.1; proxy_set_header Connection ""; }
  }
}`;

/** Starts nginx on a free loopback port, in front of these servers, with its files in a folder. */
export async function startNginx(
  folder: string,
  upstreams: readonly string[],
): Promise<{ url: string; close(): Promise<unknown> }> {
  const { url, close: freePort } = await listenNode(createServer());
  await freePort();
  writeFileSync(join(folder, "nginx.conf"), configOf(url, upstreams));
  const options = ["-p", folder, "-c", "nginx.conf", "-e", "error.log"];
  const nginx = spawn(findNginx(), options, { stdio: "inherit" });
  const exited = once(nginx, "exit");
  process.once("exit", () => nginx.kill());
  while (!(await fetch(url, { method: "HEAD" }).catch(() => undefined))) {
    if (nginx.exitCode !== null) throw new Error(`nginx exited with ${nginx.exitCode}`);
    await sleep(50);
  }
  return {
    url,
    close() {
      nginx.kill();
      return exited;
    },
  };
}
