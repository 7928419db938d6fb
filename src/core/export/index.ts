// Taking messages away, as text or as a file. docs/editing.md says what each function does.
export { copyBytes, copyWarning, type CopyOptions } from "./byte-forms.ts";
export { copyField } from "./field-forms.ts";
export {
  BYTE_FORMS,
  SAVE_FORMATS,
  type ByteForm,
  type FieldForm,
  type SaveFormat,
} from "./forms.ts";
export { jsonText } from "./json-text.ts";
export { keptNames, keptNamesNotes } from "./kept-names.ts";
export { saveNotes, saveRows } from "./save.ts";
export { messageText } from "./tree-text.ts";
