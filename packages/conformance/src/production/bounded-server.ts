import { fastifyHost, webHost } from "../harness/hosts.js";
import { boundedService } from "./bounded.js";
import { announce } from "./child.js";

const host = process.argv[2] === "web" ? webHost : fastifyHost;
host.start(boundedService()).then(({ url }) => announce(url));
