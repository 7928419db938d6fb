// The explainers of nftables. The handlers share their lookups, so these go by errno.
import type { Explainers } from "../explainer.ts";
import { lookupInBatch, ownedTable, staleGeneration, unbound } from "./batch.ts";
import { clash, full, misfit } from "./elements.ts";
import { exists } from "./exists.ts";
import { inUse } from "./in-use.ts";
import { missing } from "./missing.ts";
import { badRegister } from "./registers.ts";
import { on } from "./scene.ts";
import { misusedSet } from "./set-uses.ts";
import { invalid } from "./validation.ts";

export const NFTABLES_EXPLAINERS: Explainers = {
  NFT_MSG_NEWRULE: [
    on(["EINVAL", "ERANGE", "ENODATA"], badRegister),
    on(["EINVAL", "EOPNOTSUPP", "EBUSY"], misusedSet),
  ],
  nftables: [
    lookupInBatch,
    staleGeneration,
    on(["EPERM"], ownedTable),
    on(["ENOENT"], missing),
    on(["EEXIST", "EOPNOTSUPP"], exists),
    on(["EBUSY"], inUse),
    on(["EINVAL"], misfit),
    on(["EEXIST", "ENOTEMPTY", "EBUSY"], clash),
    on(["ENFILE"], full),
    on(["EOPNOTSUPP", "EINVAL", "ELOOP", "EMLINK"], invalid),
    unbound,
  ],
};
