import { announce } from "../harness/child.js";
import { hosts } from "../harness/hosts.js";
import { boundedService } from "./bounded.js";

const host = hosts.find(({ name }) => name === process.argv[2]);
host?.start(boundedService()).then(({ url }) => announce(url));
