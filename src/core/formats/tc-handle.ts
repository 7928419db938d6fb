import { ofNumber, withoutNote, type ValueFormat } from "./format.ts";

const SPECIAL_HANDLES = new Map([
  [0, "none"],
  [0xffffffff, "root"],
  [0xfffffff1, "ffff:fff1 (ingress, clsact)"],
  [0xfffffff2, "ffff:fff2 (ingress)"],
  [0xfffffff3, "ffff:fff3 (egress)"],
]);

const handleText = ofNumber((value) => {
  const [major, minor] = [value >>> 16, value & 0xffff].map((half) =>
    half ? half.toString(16) : "",
  );
  return SPECIAL_HANDLES.get(value >>> 0) ?? `${major ?? ""}:${minor ?? ""}`;
});

/** A qdisc's or a class's major and minor number: "1:10", "1:", "root". */
export const tcHandle: ValueFormat = {
  numberInTree: "hex",
  textInEditor: "brief",
  text: handleText,
  brief: (field) => handleText(field)?.split(" ")[0],
  parse(text) {
    if (text === "root" || text === "none") return text === "root" ? 0xffffffff : 0;
    const [, major, minor = ""] = /^([\da-f]{0,4}):([\da-f]{0,4})$/i.exec(withoutNote(text)) ?? [];
    return major === undefined
      ? undefined
      : parseInt(`0${major}`, 16) * 0x10000 + parseInt(`0${minor}`, 16);
  },
  hint: () => "a handle such as 1:10, or root",
};
