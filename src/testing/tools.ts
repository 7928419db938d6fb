// Other programs that tests compare with.
import { spawnSync } from "node:child_process";

/** Why a test that needs this command is skipped; undefined where it works. */
export function whyNotRunnable(command: string, ...probe: string[]): string | undefined {
  const { error, status, stderr } = spawnSync(command, probe, { encoding: "utf8" });
  if (error) return `${command} is not installed`;
  return status === 0 ? undefined : `${command} fails here: ${stderr.trim()}`;
}
