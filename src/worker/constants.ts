// The few constants of the core that the page shows, such as the forms in its menus.
export { BYTE_FORMS, type ByteForm } from "../core/export/byte-forms.ts";
export { FIELD_FORMS, type FieldForm } from "../core/export/field-forms.ts";
export { SAVE_FORMATS, type SaveFormat } from "../core/export/save.ts";
export { STRACE_COMMAND } from "../core/input/strace-command.ts";
export { FILE_EXTENSION } from "../core/share/marks.ts";
