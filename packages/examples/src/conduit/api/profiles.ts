import { del, endpoint, get, group, json, ok, oneOf, path, post, segment } from "endpoints-ts";
import * as s from "endpoints-ts/schema";
import { optionalToken, token } from "./auth.js";
import { missing } from "./errors.js";
import { storable } from "./text.js";

export const Profile = s.annotate(
  s.object({
    username: s.string(),
    bio: s.string(),
    image: s.string(),
    following: s.boolean(),
  }),
  { name: "Profile" },
);
export type Profile = s.Received<typeof Profile>;

const profile = path("profiles", segment("username", storable()));
const profileIfFound = oneOf(ok(json(s.object({ profile: Profile }))), missing);

export const profiles = group(
  { tags: ["Profile"], auth: token },
  {
    show: endpoint(get(profile), profileIfFound, {
      auth: optionalToken,
      operationId: "GetProfileByUsername",
      summary: "Show a profile",
    }),
    follow: endpoint(post(path(profile, "follow")), profileIfFound, {
      operationId: "FollowUserByUsername",
      summary: "Follow a user",
    }),
    unfollow: endpoint(del(path(profile, "follow")), profileIfFound, {
      operationId: "UnfollowUserByUsername",
      summary: "Stop following a user",
    }),
  },
);
