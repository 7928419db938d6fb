// The Copy menus of a message, a field and a run of bytes.
import { tool } from "../../worker/client.ts";
import { BYTE_FORMS, FIELD_FORMS, type ByteForm, type FieldForm } from "../../core/export/forms.ts";
import { useSelection } from "../stores/selection.ts";
import type { MenuEntry } from "../widgets/menu.ts";
import { copyText } from "../widgets/clipboard.ts";

type What = "message" | "selection";

const options = { comments: true, header: true };

/** The selection is the bytes that were dragged over, or else the selected field. */
export async function copyBytes(what: What, form: ByteForm): Promise<void> {
  const { message, bytes, detail } = useSelection.getState();
  const chosen = what === "selection" ? (bytes ?? detail) : undefined;
  const range = chosen && { offset: chosen.offset, length: chosen.length };
  const copy =
    message &&
    (await tool("sharing").copyBytes(message.subject, form, {
      ...options,
      ...(range && { range, header: true }),
    }));
  await copyText(copy?.text, `as ${BYTE_FORMS[form]}`, copy?.warning);
}

export async function copyField(what: What, form: FieldForm): Promise<void> {
  const { message, field } = useSelection.getState();
  const text =
    message &&
    (await tool("sharing").copyField(
      message.subject,
      what === "message" || field < 0 ? undefined : field,
      form,
    ));
  await copyText(text, `the ${form === "json" ? "JSON" : form}`);
}

export function copyEntries(what: What): MenuEntry[] {
  const toggle = (key: keyof typeof options, label: string) => ({
    label,
    checked: options[key],
    stays: true,
    run: () => (options[key] = !options[key]),
  });
  const fieldForms: FieldForm[] =
    what === "message"
      ? ["tree", "json"]
      : useSelection.getState().bytes
        ? []
        : ["value", "path", "tree", "json"];
  return [
    ...fieldForms.map((form) => ({
      label: FIELD_FORMS[form],
      run: () => void copyField(what, form),
    })),
    "line",
    ...(Object.keys(BYTE_FORMS) as ByteForm[]).map((form) => ({
      label: BYTE_FORMS[form],
      run: () => void copyBytes(what, form),
    })),
    "line",
    toggle("comments", "Name each field in a comment"),
    ...(what === "message" ? [toggle("header", "With the netlink header")] : []),
  ];
}
