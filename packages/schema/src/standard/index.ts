// A bundle that holds zod, valibot or ArkType schemas imports this, for the code that reads them.
import { supportEveryLibrary } from "./libraries/every-library.js";

export { standard } from "./libraries/standard.js";

supportEveryLibrary();
