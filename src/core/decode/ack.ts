// What an ERROR or DONE message says.
import { cutString } from "./blanks.ts";
import type { Field } from "./field.ts";
import { errnoEntry } from "../formats/errno.ts";
import { MAX_ERRNO, NLMSG_DONE, NLMSG_ERROR } from "../wire/header.ts";

export interface Ack {
  /** Positive; 0 for success. */
  errno: number;
  /** The text does not give the errno, so its 0 is no success. */
  isBlank: boolean;
  /** Blanks may hide some of the extended ack. */
  hidesDetails: boolean;
  /** "ERANGE"; absent for success. */
  errnoName?: string;
  meaning?: string;
  /** The kernel's own words: why it refused, or a warning. */
  message?: string;
  /** The request as the kernel echoed it, which may be its header alone. */
  echoed?: Field;
  /** The extended ack's attribute of this spec name. */
  attribute(name: string): Field | undefined;
}

/** Some families end a dump with a positive number or other data, which is no error. */
export function errnoOf(type: number, code: number): number {
  return type === NLMSG_ERROR || (code < 0 && code >= -MAX_ERRNO) ? Math.abs(code) : 0;
}

export function ackOf(root: Field): Ack | undefined {
  const { isControl, header, surroundings } = root.context;
  if (!isControl || (header?.type !== NLMSG_ERROR && header?.type !== NLMSG_DONE)) return undefined;
  const attribute = (name: string) => root.children.find((field) => field.name === name);
  const code = attribute("error")?.value;
  const errno = typeof code === "number" ? errnoOf(header.type, code) : 0;
  // A number that stands in says that the request failed, and not how.
  const entry = attribute("error")?.isStandIn
    ? { symbol: "unknown errno", doc: undefined }
    : errnoEntry(surroundings.registry, errno);
  const said = attribute("msg");
  const start = said && cutString(said);
  const message = start ? `${start}...` : said?.value;
  return {
    errno,
    isBlank: attribute("error")?.hasBlank ?? false,
    hidesDetails: root.children.some((field) => field.name !== "request" && field.hasBlank),
    errnoName: errno === 0 ? undefined : (entry?.symbol ?? String(errno)),
    meaning: entry?.doc,
    message: typeof message === "string" ? message : undefined,
    echoed: attribute("request"),
    attribute,
  };
}
