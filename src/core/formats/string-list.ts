import { cString } from "../bytes/text.ts";
import { PADDING, plainSpec, UNKNOWN } from "../spec/field-spec.ts";
import type { ValueFormat } from "./format.ts";

const STRING = plainSpec("string", { kind: "string" });

/** Strings that each end in a NUL. One of the form KEY=value is named after its key. */
export const stringList: ValueFormat = {
  gives: "parts",
  partsEndThemselves: true,
  opensInTree: true,
  stopsAtBlanks: true,
  read(field) {
    const { start, end: limit, givenEnd } = field;
    const payload = field.view.bytes(start, givenEnd);
    const children: (typeof field)[] = [];
    for (let at = 0; at < payload.length;) {
      const nul = payload.indexOf(0, at);
      if (nul < 0 && givenEnd < limit) break;
      const end = nul < 0 ? payload.length : nul + 1;
      const child = field.child(nul === at ? PADDING : STRING, start + at, start + end);
      const text = cString(child.payload);
      const [, key, value] = /^([\w.]+)=(.*)$/s.exec(text) ?? [];
      if (key !== undefined) {
        child.label = { name: key, symbol: null };
        child.reader = () => ({ kind: "string", value });
      }
      children.push(child);
      at = end;
    }
    // Blanks hide where the strings end, so the one that they cut takes in the rest.
    const rest = children.at(-1)?.end ?? start;
    if (rest < limit) children.push(field.child(rest < givenEnd ? STRING : UNKNOWN, rest, limit));
    return { kind: "group", children };
  },
  partsLayout: () => ({ kind: "packed", element: STRING, firstIndex: 0 }),
};
