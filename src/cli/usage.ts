// Mistakes that the parser would misname, or not notice, because nlscope itself takes a FILE.
import type { Command } from "commander";
import { existsSync } from "node:fs";
import { printable } from "../core/bytes/text.ts";
import { suggestion } from "../core/spec/problem.ts";

export function refuseUnknownCommand(program: Command, [word = "", next]: string[]): void {
  const names = [...program.commands.map((command) => command.name()), "help"];
  if (!/^[a-z]+$/i.test(word) || names.includes(word) || existsSync(word)) return;
  const hint = suggestion(word, names);
  const hasOperand = next !== undefined && !/^-./.test(next);
  if (hint || hasOperand)
    program.error(
      `error: there is no command or file named "${printable(word)}"${hint}\nThe commands are ${names.join(", ")}.`,
    );
}

export function refuseEarlyOptions(program: Command, command: Command): void {
  const early = program.options.find(
    (option) => program.getOptionValueSource(option.attributeName()) === "cli",
  );
  if (early) program.error(`error: put ${early.long ?? ""} after "${command.name()}"`);
}
