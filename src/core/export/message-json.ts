import { toHex } from "../bytes/hex.ts";
import type { ByteOrder } from "../bytes/view.ts";
import type { Finding } from "../decode/finding.ts";
import { fieldJson, type FieldJson } from "../decode/json.ts";
import type { Process } from "../input/frame.ts";
import { socketOf, type Socket } from "../list/socket.ts";
import { protocolName } from "../spec/protocols.ts";
import type { Capture } from "../capture/capture.ts";
import type { Role } from "../capture/passes/pairing.ts";
import { causeOf, type Cause } from "../diagnosis/causes/cause.ts";
import { messageFindings } from "../diagnosis/findings.ts";
import { refusalOf, type Refusal } from "../diagnosis/refusal.ts";

/** A message as `nlscope decode --json` prints it. Keys may be added, never changed. */
export interface MessageJson {
  number: number;
  frame: number;
  offset: number;
  time: string | null;
  /** Only where the input says who sent or got it. */
  process?: Process;
  /** Only where a trace shows the options of its socket. */
  socket?: Socket;
  hex: string;
  byteOrder: ByteOrder;
  protocol: string;
  family: string | null;
  operation: string | null;
  symbol: string | null;
  role: Role;
  request: number | null;
  summary: string;
  error: {
    errno: string;
    message: string | null;
    attribute: string | null;
    cause: Omit<Cause, "field"> | null;
  } | null;
  findings: Finding[];
  fields: FieldJson[];
}

export function messageJson(capture: Capture, row: number): MessageJson {
  const { index } = capture;
  const root = capture.decode(row);
  const { spec } = root.context;
  const process = index.process(row);
  const socket = socketOf(capture, row);
  const refusal = refusalOf(capture, row, root);
  return {
    number: capture.number(row),
    frame: index.frame[row] ?? 0,
    offset: capture.frameOffset(row),
    time: capture.time(row) ?? null,
    ...(process && { process }),
    ...(socket && { socket }),
    hex: toHex(root.view.bytes()),
    byteOrder: root.view.order,
    protocol: protocolName(index.protocol[row] ?? 0),
    family: capture.familyName(row) ?? null,
    operation: spec?.name ?? null,
    symbol: spec?.symbol ?? null,
    role: capture.role(row),
    request: capture.requestNumber(row) ?? null,
    summary: capture.summary(row, root),
    error: refusal ? errorJson(refusal, causeOf(capture, row)) : null,
    findings: messageFindings(capture, row, root),
    fields: root.children.map(fieldJson),
  };
}

function errorJson(
  { errnoName, message, blamed, missing }: Refusal,
  cause?: Cause,
): MessageJson["error"] {
  if (errnoName === undefined) return null;
  const attribute = missing ? (missing.symbol ?? missing.name) : blamed?.symbol;
  return {
    errno: errnoName,
    message: message ?? null,
    attribute: attribute ?? null,
    cause: cause ? causeJson(cause) : null,
  };
}

function causeJson({ code, text, fix, certainty, evidence }: Cause) {
  return { code, text, fix, certainty, evidence };
}
