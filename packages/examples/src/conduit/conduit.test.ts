import { SignJWT } from "jose";
import { describe, expect, test } from "vitest";
import { bodyOf, PASSWORD, SECRET, startConduit } from "./testing/server.js";

// One file, since starting PostgreSQL is the slow part.
const { baseUrl, visitor, member } = await startConduit();
const [author, reader] = await Promise.all([member("author"), member("reader")]);

const draft = (title: string, tagList?: string[]) => ({
  article: { title, description: "About", body: "Text", tagList },
});
const publish = async (client: typeof author, title: string, tagList?: string[]) =>
  bodyOf(201, await client.articles.create(draft(title, tagList))).article;
const postJson = (path: string, body: string) =>
  fetch(baseUrl + path, { method: "POST", headers: { "content-type": "application/json" }, body });

describe("accounts", () => {
  test("a login sends back the described fields and nothing of the password", async () => {
    const user = { email: "AUTHOR@example.com", password: PASSWORD };
    const response = await postJson("/users/login", JSON.stringify({ user }));
    expect(await response.json()).toEqual({
      user: {
        email: "author@example.com",
        username: "author",
        bio: "",
        image: "",
        token: expect.any(String),
      },
    });
  });

  test("a wrong password and an unknown address get the same answer", async () => {
    const wrong = await visitor.users.login({
      user: { email: "author@example.com", password: "x" },
    });
    const unknown = await visitor.users.login({
      user: { email: "none@example.com", password: PASSWORD },
    });
    expect(bodyOf(401, wrong).errors.credentials).toEqual(["invalid"]);
    expect(unknown).toEqual(wrong);
  });

  test("of two registrations at once, one gets the address", async () => {
    const both = await Promise.all(
      ["twin", "Twin"].map((username) =>
        visitor.users.register({
          user: { username, email: `${username}@example.com`, password: PASSWORD },
        }),
      ),
    );
    expect(both.map(({ status }) => status).sort()).toEqual([201, 409]);
  });

  test("an update changes only what it names, and an empty text clears", async () => {
    const client = await member("changer");
    await client.users.update({ user: { bio: "Hello", image: "me.png", password: "another" } });
    await client.users.update({ user: { image: "" } });
    expect((await client.users.current()).user).toMatchObject({
      username: "changer",
      bio: "Hello",
      image: "",
    });
    const login = (password: string) =>
      visitor.users.login({ user: { email: "changer@example.com", password } });
    expect([(await login(PASSWORD)).status, (await login("another")).status]).toEqual([401, 200]);
    const clash = await client.users.update({ user: { username: "author" } });
    expect(bodyOf(409, clash).errors.username).toEqual(["has already been taken"]);
  });
});

describe("tokens", () => {
  const signed = (secret: string, expiry: string, subject = "1") =>
    new SignJWT()
      .setProtectedHeader({ alg: "HS256" })
      .setSubject(subject)
      .setExpirationTime(expiry)
      .sign(Buffer.from(secret));

  test("no token is 401, with a challenge", async () => {
    await expect(visitor.users.current()).rejects.toMatchObject({
      status: 401,
      messages: ["token is missing"],
    });
    const response = await fetch(`${baseUrl}/user`);
    expect(response.headers.get("www-authenticate")).toBe('Token realm="Conduit"');
  });

  test("a bad token is 401 even where none is needed", async () => {
    const list = (Token: string) => visitor.articles.list({}, { credentials: { Token } });
    await expect(list(await signed(SECRET, "1h"))).resolves.toHaveProperty("articles");
    const bad = [
      "nonsense",
      await signed(`${SECRET}!`, "1h"),
      await signed(SECRET, "-1h"),
      await signed(SECRET, "1h", "999"),
    ];
    for (const token of bad) {
      await expect(list(token)).rejects.toMatchObject({
        status: 401,
        messages: ["token is invalid"],
      });
    }
  });
});

describe("articles", () => {
  test("publishing sorts the tags, and an author cannot repeat a title", async () => {
    const tagList = ['say "hi", {x}', "NULL", "NULL"];
    const article = await publish(author, "Ça marche?", tagList);
    expect(article).toMatchObject({
      tagList: ["NULL", 'say "hi", {x}'],
      createdAt: expect.any(Date),
    });
    expect(article.slug).toMatch(/^ça-marche-[\da-f]+$/);
    expect(bodyOf(200, await visitor.articles.show(article.slug))).toEqual({ article });
    expect((await author.articles.create(draft("Ça marche?"))).status).toBe(409);
    expect((await publish(reader, "Ça marche?")).slug).not.toBe(article.slug);
  });

  test("only the author changes or deletes one, and only a new title moves it", async () => {
    const { slug } = await publish(author, "Owned", ["kept"]);
    expect((await reader.articles.update(slug, { article: { body: "Mine" } })).status).toBe(403);
    expect((await reader.articles.remove(slug)).status).toBe(403);

    const edited = await author.articles.update(slug, {
      article: { title: "Owned", description: "New" },
    });
    expect(bodyOf(200, edited).article).toMatchObject({
      slug,
      description: "New",
      body: "Text",
      tagList: ["kept"],
    });
    const moved = bodyOf(
      200,
      await author.articles.update(slug, { article: { title: "Moved" } }),
    ).article;
    expect((await visitor.articles.show(slug)).status).toBe(404);
    expect(await author.articles.remove(moved.slug)).toEqual({ status: 204 });
    expect((await author.articles.remove(moved.slug)).status).toBe(404);
  });

  test("lists filter and page, newest first, and count all pages", async () => {
    const lister = await member("lister");
    const first = await publish(lister, "1", ["odd", "all"]);
    await publish(lister, "2", ["all"]);
    await publish(lister, "3", ["odd", "all"]);
    await lister.favorites.add(first.slug);
    const titles = async (query: Parameters<typeof visitor.articles.list>[0]) => {
      const { articles, articlesCount } = await visitor.articles.list(query);
      return [articles.map(({ title }) => title).join(), articlesCount];
    };
    expect(await titles({ author: "lister" })).toEqual(["3,2,1", 3]);
    expect(await titles({ author: "lister", offset: 1, limit: 1 })).toEqual(["2", 3]);
    expect(await titles({ author: "lister", offset: Number.MAX_SAFE_INTEGER })).toEqual(["", 3]);
    expect(await titles({ tag: "odd" })).toEqual(["3,1", 2]);
    expect(await titles({ favorited: "lister" })).toEqual(["1", 1]);
    expect(await titles({ author: "' or true --" })).toEqual(["", 0]);
    expect((await visitor.tags()).tags.slice(0, 2)).toEqual(["all", "odd"]);
  });

  test("a favorite counts once, and shows only to its owner", async () => {
    const { slug } = await publish(author, "Liked");
    await reader.favorites.add(slug);
    expect(bodyOf(200, await reader.favorites.add(slug)).article).toMatchObject({
      favorited: true,
      favoritesCount: 1,
    });
    expect(bodyOf(200, await author.favorites.remove(slug)).article).toMatchObject({
      favorited: false,
      favoritesCount: 1,
    });
    expect(bodyOf(200, await reader.favorites.remove(slug)).article.favoritesCount).toBe(0);
    expect((await reader.favorites.add("none")).status).toBe(404);
  });

  test("the feed follows whom you follow", async () => {
    await publish(await member("followed"), "News");
    expect(bodyOf(200, await reader.profiles.follow("followed")).profile.following).toBe(true);
    expect(bodyOf(200, await visitor.profiles.show("followed")).profile.following).toBe(false);
    expect((await reader.articles.feed()).articles).toMatchObject([
      { title: "News", author: { following: true } },
    ]);
    expect(bodyOf(200, await reader.profiles.unfollow("followed")).profile.following).toBe(false);
    expect(await reader.articles.feed()).toEqual({ articles: [], articlesCount: 0 });
    expect((await reader.profiles.follow("none")).status).toBe(404);
  });

  test("only its writer deletes a comment, and only through its article", async () => {
    const [{ slug }, other] = [await publish(author, "Discussed"), await publish(author, "Quiet")];
    const { comment } = bodyOf(
      200,
      await reader.comments.create(slug, { comment: { body: "Good" } }),
    );
    expect(comment).toMatchObject({ body: "Good", author: { username: "reader" } });
    expect((await author.comments.remove(slug, comment.id)).status).toBe(403);
    expect((await reader.comments.remove(other.slug, comment.id)).status).toBe(404);
    expect((await reader.comments.remove(slug, Number.MAX_SAFE_INTEGER)).status).toBe(404);
    expect(bodyOf(200, await visitor.comments.list(slug))).toEqual({ comments: [comment] });
    expect((await reader.comments.remove(slug, comment.id)).status).toBe(204);
    expect(bodyOf(200, await visitor.comments.list(slug))).toEqual({ comments: [] });
    expect((await reader.comments.create("none", { comment: { body: "Hm" } })).status).toBe(404);
  });
});

describe("requests that the typed client would not send", () => {
  test("blank and missing fields are 422, by field and in one list", async () => {
    const response = await postJson("/users", '{"user":{"email":"","password":""}}');
    const blank = ["can't be blank"];
    const body = ["email can't be blank", "password can't be blank", "username can't be blank"];
    expect(response.status).toBe(422);
    expect(await response.json()).toEqual({
      errors: { email: blank, password: blank, username: blank, body },
    });
  });

  test("broken JSON and text that the database cannot hold are 422", async () => {
    expect((await postJson("/users", "{")).status).toBe(422);
    expect((await fetch(`${baseUrl}/articles?tag=%00`)).status).toBe(422);
  });
});

test("the docs page describes the 19 operations and their security", async () => {
  expect((await fetch(`${baseUrl}/docs`)).headers.get("content-type")).toContain("text/html");
  const { paths } = await (await fetch(`${baseUrl}/docs/openapi.json`)).json();
  expect(Object.values<object>(paths).flatMap(Object.keys)).toHaveLength(19);
  expect(paths["/articles"].get.security).toEqual([{ Token: [] }, {}]);
  expect(paths["/articles"].post.security).toEqual([{ Token: [] }]);
  expect(paths["/articles"].post.responses).toHaveProperty("422");
});
