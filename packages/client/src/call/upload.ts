import { loadedCode, type UploadCode } from "@endpoints-ts/core/internal";

/** A page has this code only if some request in it is described as a stream. */
export const loadedUpload = (): UploadCode | undefined =>
  loadedCode.upload as UploadCode | undefined;
