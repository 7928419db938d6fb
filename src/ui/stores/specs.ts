// The user's own specs: what they are, what is wrong with them, and what the Specs panel shows.
import { create } from "zustand";
import { tool } from "../../worker/client.ts";
import type { Origin } from "../../worker/protocol.ts";
import type { SpecReport } from "../../core/spec/load-set.ts";
import type { UserSpec } from "../../worker/tools/specs.ts";
import { reopen } from "./capture.ts";
import { refreshCopies } from "./copies.ts";

export interface OwnSpec extends UserSpec {
  /** It was changed in the page, so there may be no other copy of it. */
  edited?: boolean;
  /** It came from the command line, and is not stored unless it is edited. */
  passing?: boolean;
}

export type SpecsPage =
  | { name: "list" }
  | { name: "reference"; family?: string }
  /** Those of one spec, or of all. */
  | { name: "disagreements"; file?: string }
  /** `file` is an own spec's, a link's, or a bundled one's path. */
  | { name: "editor"; file: string; keys?: Origin["keys"]; family?: string };

interface SpecsStore {
  specs: OwnSpec[];
  disabledBundled: string[];
  reports: SpecReport[];
  /** Why changes are not being kept, or what another tab did. */
  storageNote?: string;
  page: SpecsPage;
}

export const useSpecs = create<SpecsStore>(() => ({
  specs: [],
  disabledBundled: [],
  reports: [],
  page: { name: "list" },
}));
const { getState, setState } = useSpecs;

/** Hands the specs to the worker. Says whether they are still the newest. */
export async function sendSpecs(): Promise<boolean> {
  const { specs, disabledBundled } = getState();
  const reports = await tool("specs").use(specs, disabledBundled);
  if (!reports || getState().specs !== specs) return false;
  const isGood = ({ file }: OwnSpec) =>
    reports
      .find((report) => report.file === file)
      ?.problems.every(({ severity }) => severity !== "error");
  const remembered = specs.map((spec) =>
    isGood(spec) && spec.goodText !== spec.text ? { ...spec, goodText: spec.text } : spec,
  );
  setState({
    reports,
    specs: remembered.some((spec, i) => spec !== specs[i]) ? remembered : specs,
  });
  return true;
}

/** Changes the specs, and decodes all that is open again. `byUser` is false for a change in another tab. */
export async function changeSpecs(change: Partial<SpecsStore>, byUser = true): Promise<void> {
  setState(change);
  if (!(await sendSpecs())) return;
  await reopen(byUser ? { ownSpecs: true } : {});
  await refreshCopies();
}

/** "name (2).yaml", or the first such name that is free. */
export function freeName(file: string, label = ""): string {
  const taken = new Set(getState().specs.map((spec) => spec.file));
  const named = (attempt: number) =>
    file.replace(/(\.ya?ml)?$/, ` (${`${label} ${attempt > 1 ? attempt : ""}`.trim()})$1`);
  let attempt = label ? 1 : 2;
  if (!label && !taken.has(file)) return file;
  while (taken.has(named(attempt))) attempt++;
  return named(attempt);
}
