import {
  created,
  endpoint,
  get,
  group,
  json,
  ok,
  oneOf,
  path,
  post,
  put,
  unauthorized,
} from "endpoints-ts";
import * as s from "endpoints-ts/schema";
import { token } from "./auth.js";
import { errorBody, taken } from "./errors.js";
import { storable } from "./text.js";

// A username is a path segment, so it cannot be "." or "..".
const Username = s.string({
  minLength: 1,
  maxLength: 64,
  pattern: "^(?!\\.\\.?$)[^\\x00-\\x1f]*$",
});
const Password = s.annotate(s.string({ minLength: 1, maxLength: 1024 }), { secret: true });
const Bio = storable({ maxLength: 2000 });
const Image = storable({ maxLength: 2000 });

const LoginUser = s.annotate(s.object({ email: s.email(), password: Password }), {
  name: "LoginUser",
});
const NewUser = s.annotate(s.extend(LoginUser, { username: Username }), { name: "NewUser" });
const UpdateUser = s.annotate(s.partial(s.extend(NewUser, { bio: Bio, image: Image })), {
  name: "UpdateUser",
});

const User = s.annotate(
  s.object({
    email: s.email(),
    token: s.annotate(s.string(), { secret: true }),
    username: Username,
    bio: Bio,
    image: Image,
  }),
  { name: "User" },
);

const oneUser = json(s.object({ user: User }));

export const users = group(
  { tags: ["User and Authentication"] },
  {
    register: endpoint(
      post(path("users"), json(s.object({ user: NewUser }))),
      oneOf(created(oneUser), taken),
      { operationId: "CreateUser", summary: "Register" },
    ),
    login: endpoint(
      post(path("users", "login"), json(s.object({ user: LoginUser }))),
      oneOf(ok(oneUser), unauthorized(errorBody, { description: "Wrong email or password" })),
      { operationId: "Login", summary: "Log in" },
    ),
    current: endpoint(get(path("user")), ok(oneUser), {
      auth: token,
      operationId: "GetCurrentUser",
      summary: "Show your account",
    }),
    update: endpoint(
      put(path("user"), json(s.object({ user: UpdateUser }))),
      oneOf(ok(oneUser), taken),
      { auth: token, operationId: "UpdateCurrentUser", summary: "Change your account" },
    ),
  },
);
