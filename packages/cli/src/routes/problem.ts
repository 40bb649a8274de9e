/** Something wrong with an API. An error keeps it from being served or documented. */
export interface Problem {
  readonly severity: "error" | "warning";
  readonly rule:
    | "invalid"
    | "name-clash"
    | "shadowed-route"
    | "ambiguous-route"
    | "indistinguishable-responses"
    | "undocumented";
  readonly message: string;
}
