import * as fc from "fast-check";

// The peer's range is open, so that it blocks no install. This is where a wrong version is told.
const version: string | undefined = fc.__version;
if (!/^[45]\./.test(version ?? "")) {
  throw new Error(
    `The test kit needs fast-check 4 or 5, and found ${version ?? "an older one"}: ` +
      "npm install --save-dev fast-check@4",
  );
}
