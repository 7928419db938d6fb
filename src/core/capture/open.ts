import { InputError, type Input, type Notice } from "../input/frame.ts";
import type { CatalogEntry, SpecLibrary } from "../spec/library.ts";
import { CONTROLLER, GENERIC } from "../spec/protocols.ts";
import { foldName } from "../spec/registry.ts";
import { buildIndex } from "./build-index.ts";
import { Capture } from "./capture.ts";
import { GenericFamilies } from "./passes/generic-families.ts";
import { inferFamilies } from "./guess/families.ts";
import type { MessageIndex } from "./message-index.ts";
import { portion, type Guess, type Pause, type ReadOptions } from "./options.ts";

export interface Opened {
  capture: Capture;
  notices: Notice[];
  guesses: Guess[];
}

/** Indexes an input, loads the specs that it needs and no others, and pairs its messages. */
export async function openCapture(
  input: Input,
  library: SpecLibrary,
  options: ReadOptions = {},
  pause?: Pause,
): Promise<Opened> {
  const { index, notices, guesses } = await buildIndex(
    input,
    library,
    options,
    portion(pause, 0, 0.5),
  );
  if (index.count === 0)
    throw new InputError(
      ["The input holds no netlink messages.", ...notices.map(({ text }) => text)].join(" "),
    );

  // What was known of the messages no longer holds once they are read in another way.
  const asTaken =
    (options.protocol ?? options.byteOrder) === undefined &&
    input.excerpt?.numbers.length === index.count;
  const excerpt = asTaken ? input.excerpt : undefined;
  const families = await resolveFamilies(index, library, options, {
    families: input.families,
    excerpt,
  });
  const names = new Set(
    families.bindings.flatMap(({ name, messages }) =>
      name !== undefined && messages > 0 ? foldName(name) : [],
    ),
  );
  const chosen = new Set(options.decodeAs?.map(({ target }) => foldName(target.family)));
  const needed = ({ name, protocol, types: own }: CatalogEntry) =>
    chosen.has(foldName(name)) ||
    (protocol === GENERIC
      ? names.has(foldName(name))
      : own.some((type) => index.types[protocol]?.[type]));
  const registry = await library.registry(needed);
  const capture = excerpt
    ? Capture.ofExcerpt(index, registry, families, options, excerpt)
    : await Capture.of(index, registry, families, options, portion(pause, 0.5, 1));
  return { capture, notices, guesses: excerpt ? [...excerpt.guesses] : guesses };
}

async function resolveFamilies(
  index: MessageIndex,
  library: SpecLibrary,
  options: ReadOptions,
  input: Pick<Input, "families" | "excerpt">,
): Promise<GenericFamilies> {
  const present = index.types[GENERIC] !== undefined;
  const families = new GenericFamilies(
    index,
    await library.registry(({ name }) => present && name === CONTROLLER.name),
    input.excerpt?.families,
  );
  for (const binding of families.bindings) {
    const named = input.families?.[binding.id];
    if (named !== undefined)
      Object.assign(binding, {
        name: named,
        origin: "inferred",
        reason: "the input gives this name in place of an id",
      });
    const chosen = options.families?.[binding.id];
    if (chosen !== undefined)
      Object.assign(binding, { name: chosen ?? undefined, origin: "user", reason: undefined });
  }
  if (
    !input.excerpt &&
    families.bindings.some(({ origin, samples }) => origin === "unknown" && samples.length > 0)
  )
    inferFamilies(
      families.bindings,
      index,
      await library.registry(({ protocol }) => protocol === GENERIC),
    );
  return families;
}
