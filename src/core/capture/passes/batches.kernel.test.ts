// Whether a batch was committed is judged by whether its table is there afterwards.
import { describe, expect, test } from "vitest";
import { send } from "../../../testing/judge.ts";
import { Namespace, works } from "../../../testing/judge/namespace.ts";
import { everyRow, openAny } from "../../../testing/share.ts";
import { batchEndingAt } from "./batches.ts";

const nft = (operation, body = {}) => ({ family: "nftables", operation, body });
const [begin, end] = ["BEGIN", "END"].map((edge) => nft(`NFNL_MSG_BATCH_${edge}`, { res_id: 10 }));
const table = (verb, name) =>
  nft(`NFT_MSG_${verb}TABLE`, { nfgen_family: "inet", NFTA_TABLE_NAME: name });
const add = table("NEW", "t");
const LIST = "nft list table inet t";

describe.runIf(works() && works("nft add table inet t")).concurrent("a batch", () => {
  test.each([
    ["that is whole", send(begin, add, end), undefined],
    ["from nft, which asks for no acks", "nft add table inet t", undefined],
    ["from nft --check", "nft --check add table inet t", "no-end"],
    ["with no end", send(begin, add), "no-end"],
    ["with a later error", send(begin, add, table("DEL", "other"), end), "error"],
    ["whose end has no header", send(begin, add, { ...end, size: 16 }), "short-message"],
    [
      "after another in its datagram",
      send(begin, table("NEW", "other"), end, begin, add, end),
      "second-batch",
    ],
  ])("%s", (_, command, reason) =>
    Namespace.with(async (namespace) => {
      const { trace, status } = await namespace.trace(`${command} || true\n${LIST}`);
      const { capture } = await openAny(trace);
      const row = everyRow(capture).findLast(
        (each) =>
          capture.role(each) === "request" && capture.kinds.of(each).spec?.name === "newtable",
      );
      const ending = batchEndingAt(capture, row);
      expect(ending.outcome).toBe(status === 0 ? "committed" : "rolled-back");
      expect(ending.reason).toBe(reason);
    }),
  );
});
