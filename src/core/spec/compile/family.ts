import type { SpecFile, SubMessageDocument } from "../document.ts";
import type { Family, LayerPlace, RecordLayout } from "../model.ts";
import { hintAfter, within, type Origin, type Problem } from "../problem.ts";
import { GENERIC, protocolNumber } from "../protocols.ts";
import { fieldsOf } from "../walk.ts";
import { compileAttributeSet } from "./attribute-sets.ts";
import {
  cName,
  count,
  docOf,
  reportError,
  reportWarning,
  UNREAD_PAYLOAD,
  upperName,
  type Context,
} from "./context.ts";
import { compileEnum } from "./enums.ts";
import { Namespace, type Declared } from "./namespace.ts";
import { compileOperations } from "./operations.ts";
import { compileStruct } from "./structs.ts";

export interface Compiled {
  /** Usable only where no problem is an error. */
  family: Family;
  problems: Problem[];
}

export interface Standing {
  place: LayerPlace;
  /** The bundled family with its name. A spec need only say what differs from that. */
  bundled?: Family;
}

/** Compiles a family's file, with the files that it imports, and finds all its problems at once. */
export function compileFamily(
  main: SpecFile,
  imports: readonly SpecFile[] = [],
  { place, bundled }: Standing = { place: "before" },
): Compiled {
  const { document } = main;
  const top: Origin = { file: main.path, keys: [] };
  const context = newContext(document.name, bundled);
  for (const file of [main, ...imports]) declare(context, file);

  const protocol = protocolOf(context, main, bundled);
  const raw = protocol !== GENERIC;
  const family: Family = {
    name: document.name,
    doc: docOf(document),
    place,
    protocol,
    version: document.version,
    toKernel: [],
    fromKernel: [],
    separateReplies: false,
    constants: new Map(
      [...imports, main].flatMap(constantsOf).map(({ symbol, value }) => [symbol, value]),
    ),
    enums: context.enums.all(),
    structs: context.structs.all(),
    attributeSets: context.attributeSets.all(),
    subMessages: context.subMessages.all(),
    files: [main, ...imports],
    multicastGroups: (document["mcast-groups"]?.list ?? []).map((group, i) => ({
      name: group.name,
      symbol: raw ? cName(group, upperName(group.name)) : (group["x-c-name"] ?? null),
      value: group.value,
      origin: within(top, "mcast-groups", "list", i),
    })),
  };
  for (const work of context.deferred) work();
  if (document.operations)
    compileOperations(context, family, document.operations, within(top, "operations"));
  else if (!bundled)
    reportError(
      context,
      'the key "operations" is missing, which only a spec with a bundled family\'s name may lack',
      top,
    );

  for (const { name, inside, origin } of context.references)
    if (!context.fieldNames.has(name) && !context.formattedNames.has(inside ?? ""))
      reportWarning(
        context,
        `no attribute or member is named "${name}"${hintAfter(context.problems.length, name, context.fieldNames)}`,
        origin,
      );

  // A subset or an array compiles the same lines again.
  const distinct = new Map(context.problems.map((problem) => [JSON.stringify(problem), problem]));
  return { family, problems: [...distinct.values()] };
}

function protocolOf(context: Context, { path, document }: SpecFile, bundled?: Family): number {
  const top: Origin = { file: path, keys: [] };
  const { protocol, protonum } = document;
  if (protocol === undefined && bundled) return bundled.protocol;
  if (protocol !== "netlink-raw") return GENERIC;
  if (protonum === undefined)
    reportError(context, 'a netlink-raw family needs a "protonum"', within(top, "protocol"));
  else if (protocolNumber(String(protonum)) === undefined)
    reportError(context, "protocol numbers go from 0 to 31", within(top, "protonum"));
  return protonum ?? 0;
}

/** A file's constants that have a number and a C name. */
export function constantsOf({ path, document }: SpecFile) {
  return (document.definitions ?? []).flatMap((definition, i) => {
    const { type, name, value } = definition;
    const symbol = cName(definition, upperName((definition["name-prefix"] ?? "") + name));
    if (type !== "const" || typeof value !== "number" || symbol === null) return [];
    return [{ symbol, value, origin: { file: path, keys: ["definitions", i] } }];
  });
}

function newContext(familyName: string, bundled?: Family): Context {
  const problems: Problem[] = [];
  const context: Context = {
    familyName,
    problems,
    constants: new Namespace("constant", problems, ({ document, origin }) =>
      count(context, document.value, within(origin, "value")),
    ),
    enums: new Namespace(
      "enum",
      problems,
      (declared) => compileEnum(context, declared),
      bundled?.enums,
    ),
    structs: new Namespace(
      "struct",
      problems,
      (declared) => compileStruct(context, declared),
      bundled?.structs,
    ),
    attributeSets: new Namespace(
      "attribute set",
      problems,
      (declared) => compileAttributeSet(context, declared),
      bundled?.attributeSets,
    ),
    subMessages: new Namespace(
      "sub-message",
      problems,
      (declared) => compileSubMessage(context, declared),
      bundled?.subMessages,
    ),
    deferred: [],
    fieldCount: 0,
    attributes: new Map(),
    fieldNames: new Set(bundled && fieldsOf(bundled).map(({ named }) => named.name)),
    references: [],
    formattedNames: new Set(),
  };
  return context;
}

function declare(context: Context, { path, document }: SpecFile): void {
  const at = (key: string, i: number): Origin => ({ file: path, keys: [key, i] });
  const homes = {
    const: context.constants,
    enum: context.enums,
    flags: context.enums,
    struct: context.structs,
  };
  for (const [i, item] of (document.definitions ?? []).entries()) {
    homes[item.type].declare(item, at("definitions", i));
    // Limits name a constant with or without its prefix.
    const prefix = item.type === "const" && item["name-prefix"];
    if (prefix)
      context.constants.declare({ ...item, name: prefix + item.name }, at("definitions", i));
  }
  document["attribute-sets"]?.forEach((item, i) =>
    context.attributeSets.declare(item, at("attribute-sets", i)),
  );
  document["sub-messages"]?.forEach((item, i) =>
    context.subMessages.declare(item, at("sub-messages", i)),
  );
}

function compileSubMessage(
  context: Context,
  { document, origin }: Declared<SubMessageDocument>,
): ReadonlyMap<string, RecordLayout> {
  const formats = new Map<string, RecordLayout>();
  for (const [i, format] of document.formats.entries()) {
    const at = within(origin, "formats", i);
    formats.set(format.value, {
      kind: "record",
      struct: context.structs.get(
        format["fixed-header"],
        within(at, "fixed-header"),
        UNREAD_PAYLOAD,
      ),
      attributes: context.attributeSets.get(
        format["attribute-set"],
        within(at, "attribute-set"),
        UNREAD_PAYLOAD,
      ),
    });
  }
  return formats;
}
