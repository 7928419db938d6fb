// A field as something other than its bytes.
import { isKnownByName } from "../decode/blanks.ts";
import type { Field } from "../decode/field.ts";
import { fieldJson, jsonValue } from "../decode/json.ts";
import { treeTitle } from "../decode/outline.ts";
import { fieldText } from "../decode/text.ts";
import type { FieldForm } from "./forms.ts";
import { jsonText } from "./json-text.ts";
import { subtreeText } from "./tree-text.ts";

export function copyField(field: Field, form: FieldForm): string {
  switch (form) {
    case "tree":
      return subtreeText(field);
    case "json":
      return jsonText(fieldJson(field), 2);
    case "value":
      // As in JSON: whole and exact. A group has only its summary.
      return String((isKnownByName(field) ? undefined : jsonValue(field)) ?? fieldText(field));
    case "path":
      return pathOf(field);
  }
}

/** "TCA_OPTIONS.TCA_FLOWER_ACT[1].TCA_ACT_KIND". Fields of one name are counted from 0. */
function pathOf(field: Field): string {
  const { parent } = field;
  const title = treeTitle(field);
  const namesakes = parent?.children.filter((other) => treeTitle(other) === title) ?? [];
  const step = namesakes.length > 1 ? `${title}[${namesakes.indexOf(field)}]` : title;
  return parent?.parent ? `${pathOf(parent)}${title.startsWith("[") ? "" : "."}${step}` : step;
}
