// The forms in which messages can be copied and saved, for the page's menus.
export { BYTE_FORMS, type ByteForm } from "../core/export/byte-forms.ts";
export { FIELD_FORMS, type FieldForm } from "../core/export/field-forms.ts";
export { SAVE_FORMATS, type SaveFormat } from "../core/export/save.ts";
export { FILE_EXTENSION } from "../core/share/marks.ts";
