// Bundlers drop this module, since nothing is imported from it and the manifest says that it has no
// side effects. So a bundle carries the code below only if it asks for it.
import { supportJsonSchema } from "../documents/standalone.js";
import { supportEveryLibrary } from "../standard/libraries/every-library.js";

// A development server may not bundle a page, which must act as it will once it is built.
if (!("document" in globalThis)) {
  supportEveryLibrary();
  supportJsonSchema();
}
