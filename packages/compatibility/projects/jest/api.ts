import { endpoint, get, json, ok, path, post, segment } from "endpoints-ts";
import * as s from "endpoints-ts/schema";
import { z } from "zod";

const Book = s.object({ title: s.standard(z.string().min(1)), addedAt: s.dateTime() });

export const api = {
  show: endpoint(get(path("books", segment("id", s.int()))), ok(json(Book))),
  add: endpoint(post(path("books"), json(Book)), ok(json(Book))),
};

export const emma = { title: "Émma", addedAt: new Date("2031-01-09") };
