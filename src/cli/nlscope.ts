#!/usr/bin/env node
import { Command, CommanderError } from "commander";
import manifest from "../../package.json" with { type: "json" };
import { printable } from "../core/bytes/text.ts";
import { FilterError } from "../core/filter/error.ts";
import { InputError } from "../core/input/frame.ts";
import {
  addFollowOptions,
  addPortOption,
  addReadOptions,
  addViewOptions,
  parseMessageNumber,
  type FollowFlags,
  type ReadFlags,
} from "./arguments.ts";
import type { RunFlags } from "./live/run.ts";
import type { ServeFlags } from "./serve.ts";
import type { CheckFlags } from "./specs.ts";
import type { StateFlags } from "./state.ts";
import type { LinkFlags } from "./link.ts";
import { refuseEarlyOptions, refuseUnknownCommand } from "./usage.ts";

const [UNREADABLE, USAGE] = [1, 2];

const program = new Command("nlscope")
  .description(
    "Inspect Linux netlink messages. FILE is a capture, a text with bytes in it, a link, or - for standard input.",
  )
  .version(manifest.version)
  .enablePositionalOptions()
  .helpCommand(true)
  .hook("preSubcommand", refuseEarlyOptions)
  .configureOutput({ outputError: (text, write) => write(text.replace(/[^\n]+/g, printable)) })
  .showHelpAfterError("(see nlscope --help)")
  .exitOverride();

// Each command is loaded when it runs, which keeps start-up short.
addPortOption(addFollowOptions(program))
  .argument("[FILE]", "open this in the page")
  .action(async (file: string | undefined, flags: ServeFlags, command: Command) => {
    if (!flags.follow) return (await import("./serve.ts")).serve(file, flags);
    if (file === undefined) command.error("error: --follow needs a FILE, or - for standard input");
    return (await import("./live/serve-stream.ts")).serveFollowed(file, flags);
  });

addFollowOptions(program.command("decode"))
  .description("print each message as a tree")
  .argument("<FILE>")
  .option("--json", "print a message a line, as JSON")
  .action(async (file: string, flags: FollowFlags & { json?: boolean }) =>
    (await import("./decode.ts")).decode(file, flags),
  );

addFollowOptions(program.command("list"))
  .description("print a summary line for each message")
  .argument("<FILE>")
  .option("--count", "print only how many there are")
  .action(async (file: string, flags: FollowFlags & { count?: boolean }) =>
    (await import("./list.ts")).list(file, flags),
  );

addPortOption(addViewOptions(program.command("run")))
  .description("run a program under strace, and show its netlink traffic in the page as it happens")
  .usage("[options] -- COMMAND...")
  .argument("<COMMAND...>")
  .option("--list", "print a summary line for each message instead")
  .option("--output <FILE>", "save the messages as pcapng instead; also with --list")
  .passThroughOptions()
  .action(async (words: string[], flags: RunFlags, command: Command) => {
    if (flags.port !== undefined && (flags.list || flags.output !== undefined))
      command.error("error: --port is for the page, which --list and --output replace");
    if (flags.filter !== undefined && flags.output !== undefined && !flags.list)
      command.error("error: --filter does not apply to --output, which saves every message");
    await (await import("./live/run.ts")).run(words, flags);
  });

addReadOptions(program.command("state"))
  .description("replay the messages into links, routes, qdiscs, the nftables ruleset and more")
  .argument("<FILE>")
  .option("--at <NUMBER>", "as they stood after this message, not at the end", parseMessageNumber)
  .option("--changes", "list each add and delete of a route too, with its outcome")
  .option("--json", "print one JSON object")
  .action(async (file: string, flags: StateFlags, command: Command) => {
    if (flags.filter !== undefined)
      command.error("error: --filter does not apply to state, which needs every message");
    await (await import("./state.ts")).state(file, flags);
  });

addReadOptions(program.command("link"))
  .description("print a link that holds the messages, with their secrets blanked")
  .argument("<FILE>")
  .option(
    "--base <URL>",
    "the address of a hosted copy of the page, to stand in front (default: $NLSCOPE_BASE)",
  )
  .option("--keep-secrets", "leave keys and passwords in the bytes")
  .option("--replace-addresses", "replace IP and hardware addresses, one for one")
  .option("--output <FILE>", "write the same content to this file instead")
  .option(
    "--html <FILE>",
    "write a page instead, which holds nlscope too and opens with nothing installed",
  )
  .action(async (file: string, flags: LinkFlags, command: Command) => {
    if (flags.html !== undefined && flags.html === flags.output)
      command.error("error: --html and --output name the same file");
    await (await import("./link.ts")).link(file, flags);
  });

addReadOptions(program.command("draft"))
  .description("print a first spec for a family, from its messages and the kernel's policy")
  .argument("<FILE>")
  .argument("<ID_OR_NAME>", "a generic family's id or name, or a protocol's name")
  .action(async (file: string, family: string, flags: ReadFlags) =>
    (await import("./draft.ts")).draft(file, family, flags),
  );

program
  .command("check")
  .description("report the problems of family specs")
  .argument("<SPEC...>", "YAML files, or folders of them")
  .option(
    "--disagreements",
    "list where they differ from the bundled specs on a number, type or byte order",
  )
  .action(async (paths: string[], flags: CheckFlags) =>
    (await import("./specs.ts")).check(paths, flags),
  );

// A reader such as `head` may leave before all is printed.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code === "EPIPE") process.exit(0);
  throw error;
});

try {
  refuseUnknownCommand(program, process.argv.slice(2));
  await program.parseAsync();
} catch (error) {
  if (error instanceof CommanderError) process.exitCode = error.exitCode === 0 ? 0 : USAGE;
  else if (error instanceof FilterError) {
    console.error(`nlscope: --filter, column ${error.span.start + 1}: ${printable(error.message)}`);
    process.exitCode = USAGE;
  } else if (error instanceof InputError) {
    console.error(`nlscope: ${printable(error.message)}`);
    process.exitCode = UNREADABLE;
  } else throw error;
}
