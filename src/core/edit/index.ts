// Editing a decoded message. docs/editing.md says what each function does.
export { addableTo, type Addable } from "./addable.ts";
export {
  addField,
  moveField,
  removeField,
  setValue,
  type Edited,
  type EditFailure,
} from "./edit.ts";
export { editorFor, type Choice, type Editor } from "./editor.ts";
export { newMessage, operationsOf, type NewMessageOptions, type Operation } from "./new-message.ts";
export type { Direction } from "./resize-and-move.ts";
