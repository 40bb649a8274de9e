import { createClient, reconnecting } from "endpoints-ts/client";
import { webSockets } from "endpoints-ts/client/socket";
import { api } from "./api.js";

const client = createClient(api, { baseUrl: "/", sockets: webSockets() });

// The page has each id that is asked for here.
const byId = <E extends HTMLElement>(id: string): E => document.getElementById(id) as E;
const joinForm = byId<HTMLFormElement>("join");
const sayForm = byId<HTMLFormElement>("say");

function element(tag: string, ...children: (string | Node)[]): HTMLElement {
  const made = document.createElement(tag);
  // A string that is appended is a text node, whatever it holds.
  made.append(...children);
  return made;
}

function addLine(list: HTMLElement, at: Date, name: string, text: string): void {
  const time = element("time", at.toLocaleTimeString([], { timeStyle: "short" }));
  list.append(element("li", time, element("bdi", name), element("span", text)));
  if (list.children.length > 200) list.firstElementChild?.remove();
  list.scrollTop = list.scrollHeight;
}

const tell = (text: string): void => byId("status").replaceChildren(text);
const report = (error: Error): void => tell(error.message);

async function chat(name: string): Promise<void> {
  const socket = await client.chat({ name });
  const input = byId<HTMLInputElement>("text");
  sayForm.onsubmit = (event) => {
    event.preventDefault();
    socket.send({ text: input.value }).catch(report);
    sayForm.reset();
  };
  sayForm.hidden = false;
  input.focus();
  tell(`You are here as ${name}.`);
  for await (const said of socket) addLine(byId("chat"), said.at, said.name, said.text);
}

async function follow(): Promise<void> {
  for await (const { data } of reconnecting((options) => client.feed(options))) {
    addLine(byId("feed"), data.at, data.name, data.did);
  }
}

joinForm.onsubmit = async (event) => {
  event.preventDefault();
  joinForm.hidden = true;
  await chat(byId<HTMLInputElement>("name").value).catch(report);
  sayForm.hidden = true;
  joinForm.hidden = false;
};
follow().catch(report);
