// The messages before a refusal that show a connection. The table of connections is too large and
// too short-lived to replay, so the last stretch of the capture is indexed when a refusal asks.
import type { Capture } from "../../../capture/capture.ts";
import { answersOf, isFailure } from "../../../capture/passes/answers.ts";
import { getOrAdd } from "../../../replay/records.ts";
import { swapBytes } from "../../checks/fields.ts";
import type { Refused } from "../explainer.ts";
import { tuplesOf, type Tuple } from "./connection.ts";

export interface Sighting {
  row: number;
  /** Those that the message gives. */
  tuples: Tuple[];
  isGone: boolean;
}

interface Block {
  /** The rows before this one are in it. */
  end: number;
  rows: Map<string, number[]>;
}

const BLOCK = 2048;
const BLOCKS_BACK = 8;
/** For each key. */
const MOST_SIGHTINGS = 8;
const FLUSH = "flush";

const indexes = new WeakMap<Capture, Map<number, Block>>();

/** The same in both directions, in any zone, and with ports in either byte order. */
function keysOf({ source, destination, sourcePort, destinationPort }: Tuple): string[] {
  const hosts = [source, destination].sort().join(" ");
  const ports = [sourcePort, destinationPort].map((port) => Math.min(port, swapBytes(port, 2)));
  return [`${hosts} ${ports.sort((a, b) => a - b).join(" ")}`, hosts];
}

/** Those between the tuple's two hosts, the newest first. None is from before a flush. */
export function sightingsOf(refused: Refused, tuple: Tuple): Sighting[] {
  const [flush = -1] = rowsWith(refused, FLUSH);
  const rows = new Set(keysOf(tuple).flatMap((key) => rowsWith(refused, key)));
  return [...rows]
    .filter((row) => row > flush)
    .sort((a, b) => b - a)
    .map((row) => ({
      row,
      tuples: tuplesOf(refused.reader.read(row)),
      isGone: operationAt(refused.capture, row) === "IPCTNL_MSG_CT_DELETE",
    }));
}

function rowsWith(refused: Refused, key: string): number[] {
  const { capture, requestRow } = refused;
  const found: number[] = [];
  const last = Math.floor(requestRow / BLOCK);
  for (let block = last; block >= Math.max(0, last - BLOCKS_BACK); block--) {
    const rows = blockAt(refused, block).rows.get(key) ?? [];
    for (let i = rows.length - 1; i >= 0 && found.length < MOST_SIGHTINGS; i--) {
      const row = rows[i] ?? 0;
      const isOwnHost = capture.index.host[row] === capture.index.host[requestRow];
      if (row < requestRow && isOwnHost && tookEffect(capture, row)) found.push(row);
    }
  }
  return found;
}

function blockAt({ capture, reader, requestRow }: Refused, number: number): Block {
  const blocks = indexes.get(capture) ?? new Map<number, Block>();
  indexes.set(capture, blocks);
  const block = getOrAdd(blocks, number, (): Block => ({ end: number * BLOCK, rows: new Map() }));
  for (; block.end < Math.min(requestRow, (number + 1) * BLOCK); block.end++) {
    const operation = operationAt(capture, block.end);
    const isDelete = operation === "IPCTNL_MSG_CT_DELETE";
    if (!isDelete && operation !== "IPCTNL_MSG_CT_NEW") continue;
    const message = reader.read(block.end);
    if (message.root.hasBlank) continue;
    const keys = tuplesOf(message).flatMap(keysOf);
    for (const key of isDelete && keys.length === 0 ? [FLUSH] : new Set(keys))
      getOrAdd(block.rows, key, (): number[] => []).push(block.end);
  }
  return block;
}

const operationAt = ({ kinds }: Capture, row: number) => kinds.of(row).spec?.symbol;

/** What the kernel says holds, and a request does once it is acked. */
function tookEffect(capture: Capture, row: number): boolean {
  if (capture.role(row) !== "request") return true;
  const answer = answersOf(capture).to(row);
  return answer !== undefined && !isFailure(capture, answer);
}
