// Taking messages away, as text or as a file. docs/editing.md says what each function does.
export { BYTE_FORMS, copyBytes, type ByteForm, type CopyOptions } from "./byte-forms.ts";
export { copyField, type FieldForm } from "./field-forms.ts";
export { jsonText } from "./json-text.ts";
export { SAVE_FORMATS, saveNotes, saveRows, type SaveFormat } from "./save.ts";
export { messageText } from "./tree-text.ts";
