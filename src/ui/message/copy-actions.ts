// The Copy menus of a message, a field and a run of bytes.
import { tool } from "../../worker/client.ts";
import { BYTE_FORMS, FIELD_FORMS, type ByteForm, type FieldForm } from "../../core/export/forms.ts";
import { useSelection } from "../stores/selection.ts";
import { toast } from "../stores/toast.ts";
import type { MenuEntry } from "../widgets/menu.ts";
import { copiesPromises, copy, type Clip } from "../widgets/clipboard.ts";
import { NOT_DOWNLOADED } from "../widgets/on-demand.ts";

type What = "message" | "selection";

const sharing = tool("sharing");
const loadSharing = () => import("../share/request.ts").catch(() => undefined);
const options = { comments: true, header: true };

// Where the browser will not wait for a text, the first copy has no time to download what makes it.
if (!copiesPromises) {
  const stop = useSelection.subscribe(({ message }) => {
    if (!message) return;
    stop();
    void sharing.prepare();
    void loadSharing();
  });
}

/** The selection is the bytes that were dragged over, or else the selected field. */
export async function copyBytes(what: What, form: ByteForm): Promise<void> {
  const { message, bytes, detail } = useSelection.getState();
  if (!message) return;
  const chosen = what === "selection" ? (bytes ?? detail) : undefined;
  const range = chosen && { offset: chosen.offset, length: chosen.length };
  const settings = { ...options, ...(range && { range, header: true }) };
  await copy(sharing.copyBytes(message.subject, form, settings), `as ${BYTE_FORMS[form]}`);
}

export async function copyField(what: What, form: FieldForm): Promise<void> {
  const { message, field } = useSelection.getState();
  if (!message) return;
  const index = what === "message" || field < 0 ? undefined : field;
  const name = form === "json" ? "JSON" : form;
  await copy(sharing.copyField(message.subject, index, form), `the ${name}`);
}

async function markdown(): Promise<Clip | undefined> {
  const loaded = await loadSharing();
  if (!loaded) toast(NOT_DOWNLOADED);
  return loaded?.markdownOfMessage();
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
    ...(what === "message"
      ? [{ label: "Markdown", run: () => void copy(markdown(), "as Markdown") }]
      : []),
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
