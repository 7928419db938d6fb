// A table, chain, set or object that is there already, and that the request cannot make or change.
import type { Chain, Member, NftSet, Table } from "../../../replay/parts/nftables/entries.ts";
import { hookOf, shapeOf, type SetShape } from "../../../replay/parts/nftables/read.ts";
import { flagNames, nounOf, tableText } from "../../../replay/parts/nftables/words.ts";
import { NLM_F_EXCL, NLM_F_REPLACE } from "../../../wire/header.ts";
import { flagsRange } from "../../checks/header.ts";
import type { Candidate } from "../explainer.ts";
import type { Scene } from "./scene.ts";

type Difference = [
  what: string,
  has: string | number | undefined,
  asked: string | number | undefined,
];

export function exists(scene: Scene): Candidate | undefined {
  const { refused, subject, request, table, ruleset } = scene;
  const { kind, verb, name, handle } = subject;
  if (verb !== "NEW" || kind === "rule" || kind === "element" || !table) return undefined;
  const isRenaming = kind === "chain" && handle !== undefined && name !== undefined;
  const taken = isRenaming && refused.errno === "EEXIST" && ruleset.find(table, { kind, name });
  if (taken)
    return about(
      scene,
      taken,
      "exists",
      ", so no other chain can be renamed to that.",
      `Choose another name, or delete ${name} first.`,
    );
  const entry = kind === "table" ? table : scene.member;
  if (!entry) return undefined;
  if (refused.flags & NLM_F_EXCL)
    return refused.errno === "EEXIST"
      ? about(
          scene,
          entry,
          "exists",
          ", and the request has NLM_F_EXCL.",
          "Drop NLM_F_EXCL to keep it (nft add in place of nft create), or delete it earlier in the same batch.",
        )
      : undefined;
  if (refused.flags & NLM_F_REPLACE && refused.errno === "EOPNOTSUPP" && kind !== "flowtable")
    return {
      ...about(
        scene,
        entry,
        "wrong-flags",
        ", and nftables takes NLM_F_REPLACE only for rules.",
        "Drop NLM_F_REPLACE. To start afresh, delete it earlier in the same batch.",
      ),
      field: flagsRange(0),
    };
  const [what, has, asked] =
    differencesFrom(scene, entry).find(
      ([, own, other]) => own !== undefined && other !== undefined && own !== other,
    ) ?? [];
  if (what === undefined) return undefined;
  const rest = `, with ${has === "none" ? what.replace("the", "no") : `${what} ${has}`}. That cannot change, and this asks for ${asked}.`;
  const fix = `Delete ${entry.name} earlier in the same batch, or give the new one another name.`;
  const field =
    request.field("NFTA_CHAIN_HOOK") ?? request.field("NFTA_TABLE_FLAGS") ?? scene.nameField;
  return { ...about(scene, entry, "cannot-change", rest, fix), field };
}

function about(
  scene: Scene,
  entry: Table | Member,
  code: Candidate["code"],
  rest: string,
  fix: string,
): Candidate {
  const { refused } = scene;
  const subject =
    entry.kind === "table"
      ? `The table ${tableText(entry)} exists`
      : `The ${nounOf(entry)} ${entry.name} exists in ${tableText(entry.table)}`;
  return {
    code,
    text: `${subject}, ${refused.origin(entry)}${rest}`,
    fix,
    certainty: scene.certainty(entry),
    evidence: [refused.originRow(entry), entry.row],
    field: scene.nameField,
  };
}

function differencesFrom(scene: Scene, entry: Table | Member): Difference[] {
  const { request, refused } = scene;
  if (entry.kind === "set")
    return refused.errno === "EEXIST" ? setDifferences(entry, shapeOf(request)) : [];
  if (entry.kind === "chain") return chainDifferences(scene, entry);
  if (entry.kind === "flowtable")
    return [["the priority", entry.hook?.priority, hookOf(request)?.priority]];
  if (entry.kind !== "table" || entry.row < 0 || !request.has("NFTA_TABLE_FLAGS")) return [];
  const fixed = (flags: string[]) =>
    flagsText(flags.filter((flag) => flag !== "NFT_TABLE_F_DORMANT"));
  return [["the flags", fixed(entry.flags), fixed(request.symbols("NFTA_TABLE_FLAGS"))]];
}

function chainDifferences({ request }: Scene, chain: Chain): Difference[] {
  const hook = hookOf(request);
  if (!hook || chain.row < 0) return [];
  return [
    ["the hook", chain.hook ? chain.hook.name : "none", hook.name],
    ["the priority", chain.hook?.priority, hook.priority],
    ["the type", chain.type, request.string("NFTA_CHAIN_TYPE")],
  ];
}

const flagsText = (flags: readonly string[]) => flagNames(flags).join() || "none";

function setDifferences({ shape }: NftSet, asked: SetShape): Difference[] {
  if (!shape) return [];
  const types = (names: string[]) => names.join(" . ") || "none";
  return [
    ["the key type", types(shape.keyTypes), types(asked.keyTypes)],
    ["the key length", shape.keyLength, asked.keyLength],
    ["the flags", flagsText(shape.flags), flagsText(asked.flags)],
    ["the data type", types(shape.dataTypes), types(asked.dataTypes)],
    [
      "the data length",
      shape.dataTypes[0] === "verdict" ? undefined : shape.dataLength,
      asked.dataLength,
    ],
  ];
}
