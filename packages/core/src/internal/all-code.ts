import { loadFullMasker } from "@endpoints-ts/schema/internal";
import { withDigits } from "../body/code/digits.js";
import { entityWriter } from "../body/code/entity-writer.js";
import { formCode } from "../body/code/form.js";
import { multipartCode } from "../body/code/multipart.js";
import { rawCode } from "../body/code/raw.js";
import { socketCode } from "../body/code/socket.js";
import { streamCode } from "../body/code/stream.js";
import { authorizer } from "../call/authorize.js";
import { failureFinder } from "../call/failures.js";
import { uploadCode } from "../call/upload.js";
import { requestFaults } from "../checks/request.js";
import { loadedCode } from "../model/code.js";
import { writeRemainingSegments } from "../request/remaining-segments.js";
import { foundValues, oneOfValues } from "../response/alternative-values.js";

/** Lets interpreters read nodes that carry no code: those made by hand, or by an older copy. */
export function loadAllCode(): void {
  loadFullMasker();
  Object.assign(loadedCode, {
    body: entityWriter,
    form: formCode,
    multipart: multipartCode,
    raw: rawCode,
    socket: socketCode,
    stream: streamCode,
    remainingSegments: writeRemainingSegments,
    oneOf: oneOfValues,
    found: foundValues,
    basic: authorizer,
    bearer: authorizer,
    custom: authorizer,
    apiKey: authorizer,
    oauth2: authorizer,
    openIdConnect: authorizer,
    request: requestFaults,
    status: failureFinder,
    upload: uploadCode,
    digits: withDigits,
  });
}

// A runtime that loads this file has loaded all that code anyway. A bundler drops this call, and
// with it the kinds that no constructor brings. Servers make the call again, and so keep them all.
/* @__PURE__ */ loadAllCode();
