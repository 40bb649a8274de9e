import { announce } from "../harness/child.js";
import { fastifyHost, webHost } from "../harness/hosts.js";
import { boundedService } from "./bounded.js";

const host = process.argv[2] === "web" ? webHost : fastifyHost;
host.start(boundedService()).then(({ url }) => announce(url));
