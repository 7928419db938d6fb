// Says for each byte of a message how well one reading accounts for it.
import { align4 } from "../../bytes/view.ts";
import type { Field } from "../../decode/field.ts";
import type { Finding } from "../../decode/finding.ts";
import { formatOf } from "../../formats/index.ts";
import { ATTRIBUTE_HEADER_SIZE, HEADER_SIZE } from "../../wire/header.ts";
import { hasAssignedPrefix, packetIn } from "../packets.ts";
import { announcedIn } from "./ieee80211.ts";
import { declaredSecrets } from "./declared.ts";
import { assignedSecrets, isText } from "./key-text.ts";
import { longestOpenValue } from "./names.ts";
import { KEY_SIZE, PIECE_SIZE } from "./randomness.ts";
import {
  attributesWithin,
  breaksChecks,
  couldBeHeader,
  hasLikelyHeader,
  isAmidKey,
  isRubble,
  isSound,
} from "./shape.ts";
import type { Find, Span } from "./span.ts";
import { DECLARED, LOOSE, NUMBER, OPAQUE, SHAPE, TOLD, UNREAD } from "./terrain.ts";

const DAMAGE: ReadonlySet<Finding["code"]> = new Set([
  "attribute-overrun",
  "bad-attribute-length",
  "bad-message-length",
  "bad-record-length",
  "leftover-bytes",
  "wrong-size",
] as const);
/** With its header. */
const LONGEST_CUT_KEY = 132;

export class Survey {
  readonly secrets: Find[] = [];
  /** The fields that no spec divides, and that are long enough to hide a secret attribute. */
  readonly leaves: Field[] = [];
  /** A length or a type is wrong, so that any field may be misread. A clean cut is not. */
  isDamaged = false;
  /** Bytes that no spec explains, and those that one names and does not look into. Not zeros. */
  unexplained = 0;
  opaque = 0;

  /** `terrain` has a zero for each byte of the message, and is filled in. */
  constructor(
    readonly root: Field,
    readonly terrain: Uint8Array = new Uint8Array(root.end),
  ) {
    this.visit(root);
    if (root.spec.name === "fragment") this.visitFragment();
    this.visitEnd();
  }

  private visit(field: Field): void {
    if (field.type !== undefined && !hasLikelyHeader(field)) {
      this.isDamaged = true;
      // Its header may be right all the same.
      const secrets = declaredSecrets(field) ?? [];
      this.addLeaf(field, { start: field.offset, end: field.end }, LOOSE);
      this.addSecrets(secrets);
      return;
    }
    const secrets = declaredSecrets(field);
    if (secrets) {
      // What they leave out is shape, or was taken in by mistake.
      const end = secrets.at(-1)?.end ?? field.start;
      if (field.kind !== "group" && end < field.end)
        this.addLeaf(field, { start: end, end: field.end }, LOOSE);
      this.addSecrets(secrets);
      return;
    }
    const { kind, children, findings, spec, parent } = field;
    if (spec.name === "nlmsghdr" && parent && isSound(parent)) return;
    const isWrong = findings.some(({ code }) => DAMAGE.has(code)) || breaksChecks(field);
    this.isDamaged ||= isWrong;
    if (kind === "unknown" || kind === "bytes") this.count(field);
    if (children.length > 0) for (const child of children) this.visit(child);
    else if (kind === "string") this.visitString(field, isWrong);
    else if (kind !== "group") this.addLeaf(field, field, terrainOf(field, isWrong));
    if (children[0]?.spec.name === "nlmsghdr" && isRubble(field)) this.visitRubble(field);
    // Another operation's header takes in attributes, and then seldom fits.
    if (field.isFixedHeader)
      this.isDamaged ||=
        field.missing > (parent?.missing ?? 0) ||
        children.some(({ start }) => this.terrain[start] === UNREAD);
    if (isWrong || field.size < PIECE_SIZE) return;
    // A cut may have left too little of a key to be known for one.
    if (field.type !== undefined && field.missing > 0 && field.size < KEY_SIZE) this.loosen(field);
    if (kind === "group" && spec.layout.kind === "packed") this.addRecordHeaders(field);
    this.excuse(field);
  }

  /** Records whose lengths add up have a shape, as attributes do. */
  private addRecordHeaders({ children }: Field): void {
    for (const { spec, start, missing } of children) {
      const member = spec.layout.kind === "record" && spec.layout.struct?.length?.member;
      if (member && missing === 0)
        this.fill({ start, end: start + member.offset + (member.size ?? 0) }, SHAPE);
    }
  }

  private addSecrets(secrets: readonly Find[]): void {
    for (const secret of secrets) {
      this.secrets.push(secret);
      this.fill(secret, DECLARED);
    }
  }

  private count({ kind, view, start, end, parent }: Field): void {
    if (parent?.kind === "unknown" || view.isZero(start, end)) return;
    this[kind === "unknown" ? "unexplained" : "opaque"] += end - start;
  }

  private visitString(field: Field, isWrong: boolean): void {
    const { payload, start, end, view, spec } = field;
    const nul = spec.format ? -1 : payload.indexOf(0);
    const textEnd = nul < 0 ? end : start + nul;
    const isPlain = !spec.format || formatOf(spec).isPlainText === true;
    const isLegible = isPlain && isText(view.bytes(start, textEnd));
    const couldSpellKey = isWrong && textEnd - start >= KEY_SIZE;
    const kind = isLegible ? (couldSpellKey ? OPAQUE : TOLD) : spec.format ? OPAQUE : LOOSE;
    this.addLeaf(field, { start, end: textEnd }, kind);
    if (!isLegible || !view.isZero(textEnd, end)) {
      this.fill({ start: textEnd + Number(isLegible), end }, isLegible ? UNREAD : kind);
      this.divide({ start: textEnd + (-nul & 3), end });
      if (this.leaves.at(-1) !== field) this.leaves.push(field);
    }
    if (kind !== TOLD || textEnd - start < PIECE_SIZE) return;
    for (const found of assignedSecrets(payload))
      this.secrets.push({
        start: start + found.start,
        end: start + found.end,
        name: field.title,
        ground: "named",
      });
  }

  private addLeaf(field: Field, span: Span, kind: number): void {
    const { start, end } = span;
    this.fill(span, kind);
    if (kind === SHAPE || kind === NUMBER || end - start <= ATTRIBUTE_HEADER_SIZE) return;
    this.leaves.push(field);
    if (kind < OPAQUE) return;
    this.divide(span);
    for (const announced of announcedIn(field.view, span)) this.fill(announced, TOLD);
  }

  /** Finds the shape that the reading missed. */
  private divide(span: Span, step?: number, depth = 0): void {
    if (span.end - span.start < PIECE_SIZE || depth > 8) return;
    for (const { start, end } of attributesWithin(this.root.view, span, step)) {
      const payload = { start: start + ATTRIBUTE_HEADER_SIZE, end };
      this.fill({ start, end: payload.start }, SHAPE);
      for (let at = payload.start; at < end; at++)
        if (this.terrain[at] === UNREAD) this.terrain[at] = LOOSE;
      this.divide(payload, undefined, depth + 1);
    }
  }

  /** Some bytes look random and are no secret. */
  private excuse(field: Field): void {
    const { view, start, end, size, kind, spec } = field;
    if (kind === "padding" || field.context !== field.parent?.context) return;
    if (spec.layout.kind === "record" && spec.layout.attributes) return;
    const isNamed =
      (kind === "bytes" || kind === "group" || spec.format === "uuid") &&
      size <= longestOpenValue(spec) &&
      (kind === "group" || attributesWithin(view, field).length === 0);
    const isAddress =
      kind === "address" &&
      size === 16 &&
      (hasAssignedPrefix(field.payload) || view.u8(start) >> 1 === 0xfc >> 1);
    const told = isNamed || isAddress ? end : packetIn(view, start, end)?.data;
    for (let at = start; told !== undefined && at < told; at++)
      if ((this.terrain[at] ?? SHAPE) > TOLD) this.terrain[at] = TOLD;
  }

  /** It may start and end in the middle of anything, and its reading is a guess. */
  private visitFragment(): void {
    const { children, context } = this.root;
    this.isDamaged = true;
    const [first] = children;
    if (first?.kind !== "unknown" || first.type !== undefined) return;
    const edge = { start: 0, end: Math.min(first.end, KEY_SIZE) };
    this.loosen(context.family ? first : edge);
    this.divide(first, 1);
  }

  /** Finds an attribute that the reading missed, and of whose value the end leaves only a piece. */
  private visitEnd(): void {
    const { root, terrain } = this;
    const { view, end, context } = root;
    const least = context.header && root.missing === 0 ? OPAQUE : NUMBER;
    if (least === OPAQUE && this.unexplained === 0) return;
    const first = Math.max(context.header ? HEADER_SIZE : 0, align4(end - LONGEST_CUT_KEY));
    const last = end - ATTRIBUTE_HEADER_SIZE - PIECE_SIZE;
    for (let at = first; at <= last; at += context.header ? 4 : 1) {
      if ((terrain[at] ?? SHAPE) < least || !couldBeHeader(view, at)) continue;
      const [length, type] = [view.u16(at), view.u16(at + 2)];
      const isCut = at + length > end && length <= LONGEST_CUT_KEY && type !== 0;
      if (!isCut) continue;
      if (!isAmidKey(view, at, root))
        this.fill({ start: at, end: at + ATTRIBUTE_HEADER_SIZE }, SHAPE);
      this.loosen({ start: at, end });
    }
  }

  /** What lies past a message's nlmsg_len is read as another message, header and all. */
  private visitRubble(message: Field): void {
    const { start, end, view } = message;
    this.isDamaged = true;
    this.loosen({ start, end: Math.min(end, start + 2 * HEADER_SIZE) });
    this.divide(message);
    if (couldBeHeader(view, start)) this.fill({ start, end: start + ATTRIBUTE_HEADER_SIZE }, SHAPE);
  }

  private loosen({ start, end }: Span): void {
    for (let at = start; at < end; at++) {
      const kind = this.terrain[at];
      if (kind === NUMBER || kind === OPAQUE) this.terrain[at] = LOOSE;
    }
  }

  private fill({ start, end }: Span, kind: number): void {
    // Most fields are too short for a call of `fill` to pay.
    for (let at = start; at < end; at++) this.terrain[at] = kind;
  }
}

function terrainOf(field: Field, isWrong: boolean): number {
  const { kind, view, start, end, parent } = field;
  if (kind === "padding") return view.isZero(start, end) ? SHAPE : UNREAD;
  if (isWrong) return LOOSE;
  if (kind !== "unknown" && kind !== "bytes") return NUMBER;
  const isRemainder =
    field.type === undefined && parent?.findings.some(({ code }) => DAMAGE.has(code));
  return isRemainder ? LOOSE : OPAQUE;
}
