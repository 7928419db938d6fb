import type { ReactNode } from "react";
import type { MarksView } from "../../worker/protocol.ts";
import { rowsBetween } from "../widgets/virtual-rows.ts";

/** As in hex.css. */
const BYTE_WIDTH = 23;

interface HexLineProps {
  bytes: Uint8Array;
  from: number;
  to: number;
  /** The ranges that a text did not give. */
  unreliable?: MarksView["ranges"];
  /** A byte's classes, and the `data-` attributes that its letter gets too. */
  lookOf: (at: number) => {
    className: string;
    marks: Record<`data-${string}`, string | number | undefined>;
  };
  /** Goes after the last byte. */
  children?: ReactNode;
}

export function HexLine({ bytes, from, to, unreliable = [], lookOf, children }: HexLineProps) {
  const nearby = unreliable.filter(({ offset, length }) => offset < to && offset + length > from);
  const cells = rowsBetween(from, Math.min(to, bytes.length)).map((at) => {
    const around = nearby.filter(({ offset, length }) => at >= offset && at < offset + length);
    const isBlank = around.some((range) => range.isBlank);
    const mark = isBlank ? "blank" : around.length > 0 ? "stand-in" : undefined;
    return { at, byte: bytes[at] ?? 0, mark, ...lookOf(at) };
  });
  return (
    <div className="hex-row">
      <span className="offset">
        {from.toString(16).padStart(bytes.length > 0xffff ? 6 : 4, "0")}
      </span>
      <span className="digits" style={{ width: BYTE_WIDTH * (to - from) }}>
        {cells.map(({ at, byte, mark, className, marks }) => (
          <span key={at - from} className={`byte ${className}`} data-mark={mark} {...marks}>
            {mark === "blank" ? "??" : byte.toString(16).padStart(2, "0")}
          </span>
        ))}
        {children}
      </span>
      <span className="letters" aria-hidden>
        {cells.map(({ at, byte, mark, marks }) => {
          const printable = !mark && byte >= 0x20 && byte < 0x7f;
          return (
            <span key={at - from} className={printable ? "letter" : "letter dim"} {...marks}>
              {printable ? String.fromCharCode(byte) : mark === "blank" ? " " : "·"}
            </span>
          );
        })}
      </span>
    </div>
  );
}
