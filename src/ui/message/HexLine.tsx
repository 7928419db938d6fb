import type { ReactNode } from "react";
import { rowsBetween } from "../widgets/virtual-rows.ts";

/** As in hex.css. */
const BYTE_WIDTH = 23;

interface HexLineProps {
  bytes: Uint8Array;
  from: number;
  to: number;
  /** A byte's classes, and the `data-` attributes that its letter gets too. */
  lookOf: (at: number) => {
    className: string;
    marks: Record<`data-${string}`, string | number | undefined>;
  };
  /** Goes after the last byte. */
  children?: ReactNode;
}

export function HexLine({ bytes, from, to, lookOf, children }: HexLineProps) {
  const cells = rowsBetween(from, Math.min(to, bytes.length)).map((at) => ({
    at,
    byte: bytes[at] ?? 0,
    ...lookOf(at),
  }));
  return (
    <div className="hex-row">
      <span className="offset">
        {from.toString(16).padStart(bytes.length > 0xffff ? 6 : 4, "0")}
      </span>
      <span className="digits" style={{ width: BYTE_WIDTH * (to - from) }}>
        {cells.map(({ at, byte, className, marks }) => (
          <span key={at - from} className={`byte ${className}`} {...marks}>
            {byte.toString(16).padStart(2, "0")}
          </span>
        ))}
        {children}
      </span>
      <span className="letters" aria-hidden>
        {cells.map(({ at, byte, marks }) => {
          const printable = byte >= 0x20 && byte < 0x7f;
          return (
            <span key={at - from} className={printable ? "letter" : "letter dim"} {...marks}>
              {printable ? String.fromCharCode(byte) : "·"}
            </span>
          );
        })}
      </span>
    </div>
  );
}
