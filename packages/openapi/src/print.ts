import { stringify } from "yaml";

/** A document as the text of a JSON file. */
export function toJson(document: object): string {
  return `${JSON.stringify(document, null, 2)}\n`;
}

/** A document as the text of a YAML file, which reads the same under YAML 1.1 and 1.2. */
export function toYaml(document: object): string {
  return stringify(document, { compat: "yaml-1.1", aliasDuplicateObjects: false, lineWidth: 0 });
}
