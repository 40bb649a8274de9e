import "./fast-check-version.js";

export { arbitraryOf, requestArbitrary, responseArbitrary } from "./arbitraries.js";
export { assertLaws, checkLaws, type LawOptions, type LawViolation } from "./laws/check.js";
export {
  type MockHandlers,
  type MockOptions,
  type MockPrincipal,
  mockService,
} from "./mock/service.js";
export { type ArbitraryOptions, type Supply, supply } from "./options.js";
