// Uevents as programs log them, a line or a word for each property, and as `udevadm monitor` does.
import type { SpecLibrary } from "../../spec/library.ts";
import type { Unreliable } from "../frame.ts";
import type { RebuiltReading } from "../text/beside.ts";
import { NARROWEST_WRAP } from "../text/clean.ts";
import type { Span } from "../text/reading.ts";
import { endOf, type SourceText } from "../text/source-text.ts";
import type { PrintedValue } from "./builder.ts";
import { Printout } from "./printout.ts";
import { UEVENT_ACTION } from "./signs.ts";

const TOOL = {
  name: "the program",
  seen: "uevents as lines",
  remedy: "trace it with strace -e read=all, or capture on an nlmon interface",
};

const KEY = String.raw`[A-Z][A-Z\d_]{1,60}=`;
const HEAD = new RegExp(String.raw`(?<![\w/.@-])(${UEVENT_ACTION})@(/\S*)`);
const MONITOR = new RegExp(
  String.raw`\b(KERNEL|UEVENT|UDEV) {0,2}\[[\d.]+\] +(${UEVENT_ACTION}) +(/\S*)(?: +\((\S+)\))?`,
);
const PROPERTY = new RegExp(String.raw`^\.?[A-Za-z][\w.]{0,60}=`);
const NUL = /\\x00|\\u0000|\\0{1,3}(?!\d)|\^@|\u2400|<NUL>/;
/** What a terminal shows for NULs, or a program puts in their place. */
const BEFORE_KEY = new RegExp(String.raw`(?:[ \t]{1,8}|[,;|] ?)(?=${KEY}|(?:${UEVENT_ACTION})@/)`);
/** A paste drops NULs, and leaves nothing between two properties. */
const GLUED = new RegExp(
  String.raw`(?<![A-Z_])(?<![A-Z_]\d{1,4})(?=${KEY})|(?<=\d)(?=(?:ACTION|DEVPATH|SUBSYSTEM|SEQNUM)=)`,
);
const UDEV_MAGIC = 0xfeedcafe;
const UDEV_HEADER_SIZE = 40;

interface Property {
  text: string;
  doubt?: string;
}

interface Uevent {
  span: Span;
  /** `add@/devices/...` */
  head?: string;
  properties: Property[];
  /** What udevadm calls its source. */
  monitor?: string;
  /** What udevadm's first line says, for when no more follow. */
  summary?: string[];
}

export async function readUevents(
  source: SourceText,
  library: SpecLibrary,
): Promise<RebuiltReading[]> {
  // In quotes and with its NULs it is a string of bytes, which other readers take exactly.
  if (/["'][a-z]{3,8}@\/[^\s"']{1,400}\\(?:0|x00|u0000)/.test(source.text)) return [];
  const registry = await library.registry(({ name }) => name === "uevent");
  const family = registry.family("uevent");
  if (!family) return [];
  const printout = new Printout(source, registry, TOOL);
  for (const event of ueventsIn(source).filter(isWhole)) {
    const isUdev = event.monitor === "UDEV" || valueOf(event, "USEC_INITIALIZED") !== undefined;
    const strings = stringsOf(event, isUdev);
    const value = new TextEncoder().encode(strings.map(({ text }) => `${text}\0`).join(""));
    const body = [...(isUdev ? udevHeader(value.length) : []), { name: "properties", value }];
    const operation = isUdev ? "udev-event" : "kernel-event";
    const marks = marksOf(strings, isUdev ? UDEV_HEADER_SIZE : 0);
    printout.add({ family, operation, toKernel: false, body }, { span: event.span, marks });
  }
  return printout.readings;
}

const valueOf = ({ properties }: Uevent, key: string) =>
  properties.find(({ text }) => text.startsWith(`${key}=`))?.text.slice(key.length + 1);

function isWhole(event: Uevent): boolean {
  if (event.monitor) return true;
  if (event.head) return event.properties.length > 0;
  const has = (key: string) => valueOf(event, key) !== undefined;
  return valueOf(event, "DEVPATH")?.startsWith("/") === true && (has("ACTION") || has("SEQNUM"));
}

function ueventsIn(source: SourceText): Uevent[] {
  const events: Uevent[] = [];
  const lines = [...source.lines()];
  let event: Uevent | undefined;
  const open = (start: number, facts: Partial<Uevent> = {}) => {
    event = { span: [start, start], properties: [], ...facts };
    events.push(event);
    return event;
  };
  const isProperty = (i: number) => PROPERTY.test(lines[i]?.text.trim() ?? "");

  for (const [i, line] of lines.entries()) {
    const text = line.text.trim().replace(/ \.{3}$/, "");
    const monitor = MONITOR.exec(text);
    const from = monitor ? endOf(monitor) : (HEAD.exec(text)?.index ?? 0);
    if (monitor) {
      const [, name, action, path, subsystem] = monitor;
      const summary = [`ACTION=${action}`, `DEVPATH=${path}`];
      if (subsystem) summary.push(`SUBSYSTEM=${subsystem}`);
      open(line.start, { monitor: name, summary });
    } else if (!HEAD.test(text) && !isProperty(i)) {
      if (text === "") {
        // Some pastes have an empty line after each.
        if (!isProperty(i + 1) || isProperty(i - 2)) event = undefined;
      } else if (event && isProperty(i + 1) && continues(event, text, lines[i - 1]?.text))
        event.span = [event.span[0], line.start + line.text.length];
      else if (!event || event.properties.length > 0 || !isProperty(i + 1)) event = undefined;
      continue;
    }
    for (const piece of piecesOf(text.slice(from))) {
      const key = PROPERTY.exec(piece.text)?.[0].slice(0, -1);
      if (key === undefined) {
        if (HEAD.exec(piece.text)?.index === 0) open(line.start, { head: piece.text });
        continue;
      }
      const isRepeated = event && /^(?:ACTION|DEVPATH)$/.test(key) && valueOf(event, key);
      (event && !isRepeated ? event : open(line.start)).properties.push(piece);
    }
    if (event) event.span = [event.span[0], line.start + line.text.length];
  }
  return events;
}

/** Joins what a wrap has parted from a long path. */
function continues(event: Uevent, text: string, above = ""): boolean {
  if (/\s/.test(text) || above.length < NARROWEST_WRAP) return false;
  const last = event.properties.at(-1);
  if (last) Object.assign(last, { text: last.text + text, doubt: "joined from two lines" });
  else if (event.head) event.head += text;
  return true;
}

function piecesOf(line: string): Property[] {
  if (NUL.test(line)) return line.split(NUL).map((text) => ({ text: text.trim() }));
  const isWholeEvent = /(?<!^)\B(?:ACTION|DEVPATH|SUBSYSTEM|SEQNUM)=/.test(line);
  const hasSeveral = /[ \t,;|](?:ACTION|DEVPATH|SUBSYSTEM|SEQNUM)=/.test(line);
  if (hasSeveral || !isWholeEvent) {
    // Alone on its line, a value may hold anything: KERNEL_CMDLINE=quiet BOOT_IMAGE=/vmlinuz.
    const isWrapped = line.split(BEFORE_KEY).every((text) => !/\s/.test(text));
    return (hasSeveral || isWrapped ? line.split(BEFORE_KEY) : [line]).map((text) => ({ text }));
  }
  const doubt = "nothing parts this from its neighbours in the text, so its ends are a guess";
  return line
    .split(new RegExp(`(?=(?:${UEVENT_ACTION})@/)`))
    .flatMap((one) => one.split(GLUED))
    .map((text) => ({ text, doubt }));
}

function stringsOf(event: Uevent, isUdev: boolean): Property[] {
  const { head, monitor, summary = [] } = event;
  const doubt = "udevadm prints the other properties only with -p";
  if (event.properties.length === 0) event.properties = summary.map((text) => ({ text, doubt }));
  if (isUdev) return event.properties;
  const properties = event.properties.map((property) =>
    monitor && property.text.startsWith("DEVNAME=/dev/")
      ? {
          text: property.text.replace("/dev/", ""),
          doubt: "udevadm prints this with /dev/ before it",
        }
      : property,
  );
  // The kernel puts DEVPATH second, and older versions of udevadm print in the alphabet's order.
  if (monitor && event.properties.findIndex(({ text }) => text.startsWith("DEVPATH=")) > 1)
    for (const property of properties) property.doubt ??= "udevadm has sorted the properties";
  if (head) return [{ text: head }, ...properties];
  const [action, path] = ["ACTION", "DEVPATH"].map((key) => valueOf(event, key));
  const isMadeUp = !monitor || action === undefined;
  const text = `${action ?? "change"}@${path}`;
  const why = action ? "made from ACTION and DEVPATH" : "the text has no ACTION, so one stands in";
  return [{ text, doubt: isMadeUp ? why : undefined }, ...properties];
}

function marksOf(strings: Property[], start: number): Unreliable[] {
  let end = start;
  return strings.flatMap(({ text, doubt }) => {
    const offset = end;
    end += new TextEncoder().encode(text).length + 1;
    return doubt ? [{ offset, length: end - offset, reason: doubt }] : [];
  });
}

const udevHeader = (size: number): PrintedValue[] => [
  { name: "prefix", value: "libudev" },
  { name: "magic", value: UDEV_MAGIC },
  { name: "header-size", value: UDEV_HEADER_SIZE },
  { name: "properties-off", value: UDEV_HEADER_SIZE },
  { name: "properties-len", value: size, doubt: "udev sends properties that it does not print" },
];
