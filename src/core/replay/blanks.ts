// What the replay cannot know of a message that was rebuilt from a text.
import type { RecordReader } from "../access/record-reader.ts";
import type { Capture } from "../capture/capture.ts";
import { marksOf } from "../capture/marked-rows.ts";
import { hidesFields } from "../decode/blanks.ts";
import { forEachField, type Field } from "../decode/field.ts";
import { formatOf } from "../formats/index.ts";
import { HEADER_SIZE } from "../wire/header.ts";
import type { EntryKind } from "./lines.ts";
import type { Rtnetlink } from "./rtnetlink.ts";

const READERS = {
  links: "link",
  addresses: "address",
  routes: "route",
  neighbours: "neighbour",
} as const;

/** Whether blanks touch the flags or anything that this reader takes from the message. */
export function lacksFields<Name extends string>(
  { index }: Capture,
  row: number,
  reader: RecordReader<Name>,
): boolean {
  const marks = marksOf(index, row);
  if (!marks) return false;
  const view = index.view(row);
  if (marks.hasBlank(4, 8)) return true;
  return reader.read(view, HEADER_SIZE)
    ? reader.lacksFields(marks, HEADER_SIZE)
    : marks.hasBlank(HEADER_SIZE, view.length);
}

export const lacksPartOf = (
  rt: Rtnetlink,
  capture: Capture,
  row: number,
  kind: EntryKind,
): boolean => lacksFields<never>(capture, row, rt[READERS[kind]]);

/** A link is known by its header, so what its attributes give is of use however many are blank. */
export function lacksEntry(rt: Rtnetlink, capture: Capture, row: number, kind: EntryKind): boolean {
  if (!lacksPartOf(rt, capture, row, kind)) return false;
  const marks = marksOf(capture.index, row);
  if (kind !== "links" || !marks || marks.hasBlank(4, 8)) return true;
  const { ifi_family, ifi_index, ifi_flags, ifi_change } = rt.link.fields;
  if ([ifi_family, ifi_index, ifi_flags].some((member) => member.hasBlank(marks))) return true;
  // A request can hide a name that picks its link, or a namespace that takes it away.
  return (
    capture.role(row) === "request" &&
    (rt.link.hidesAttributes(marks, HEADER_SIZE) ||
      [ifi_change, rt.link.fields.IFLA_IFNAME].some((field) => field.hasBlank(marks)))
  );
}

/** Whether blanks touch a decoded message's flags or any value of its body. */
export function lacksAnyField(root: Field): boolean {
  if (!root.marks) return false;
  let lacks = root.marks.hasBlank(4, 8) || hidesFields(root);
  forEachField(root, (field) => {
    if (field.offset < HEADER_SIZE || field.kind === "padding") return;
    lacks ||= field.children.length === 0 ? field.hasBlank : hidesFields(field);
  });
  return lacks;
}

/** The interface indices in a message that only stand in for a name. */
export function standInsOf(capture: Capture, row: number): number[] {
  const indices: number[] = [];
  forEachField(capture.decode(row), (field) => {
    if (formatOf(field.spec).isInterfaceIndex && field.isStandIn) indices.push(Number(field.value));
  });
  return indices;
}
