import { LIMITS } from "../../bytes/limits.ts";
import { counted } from "../../bytes/text.ts";
import type { MessageDocument, OperationDocument, SpecDocument } from "../document.ts";
import type { Family, MessageSpec, MessageTable, RequestKind } from "../model.ts";
import { SpecLimitError, suggestion, within, type Origin } from "../problem.ts";
import { GENERIC } from "../protocols.ts";
import {
  cName,
  docOf,
  fieldPath,
  reportError,
  template,
  upperName,
  type Context,
} from "./context.ts";
import { initialValues, matches } from "./header-values.ts";
import { numberOperations, type Numbered } from "./numbering.ts";

type Operations = NonNullable<SpecDocument["operations"]>;

/** A place that can say how a message is laid out. */
interface Level {
  document: Pick<
    MessageDocument,
    "fixed-header" | "attribute-set" | "x-summary" | "x-match" | "x-initial" | "x-interface"
  >;
  origin: Origin;
}

/** Fills the family's two message tables. */
export function compileOperations(
  context: Context,
  family: Family,
  operations: Operations,
  top: Origin,
): void {
  if ((operations.list?.length ?? 0) > LIMITS.specOperations)
    throw new SpecLimitError(
      `a family can have at most ${counted(LIMITS.specOperations, "operation")}`,
      within(top, "list"),
    );
  const { list, separateReplies } = numberOperations(operations, top);
  family.separateReplies = separateReplies;
  const prefix = operations["name-prefix"] ?? `${family.name}-cmd-`;
  const replyValues = new Set(list.flatMap((operation) => operation.replyValues));
  const outermost = { document: operations, origin: top };
  const largest = family.protocol === GENERIC ? 0xff : 0xffff;

  function build(
    operation: Numbered,
    value: number,
    messages: Level[],
    declared: boolean,
  ): MessageSpec {
    const { document, origin } = operation;
    const borrowed = notified(context, operation, list);
    const sources = [...messages, ...(borrowed ? borrowed.replies : [])];
    const levels = [
      ...messages,
      operation,
      ...(borrowed ? [...borrowed.replies, borrowed] : []),
      outermost,
    ];
    const symbolPrefix = operation.notification ? (operations["async-prefix"] ?? prefix) : prefix;
    const listed = sources.flatMap(
      ({ document }) => (document as MessageDocument).attributes ?? [],
    );
    return {
      name: document.name,
      symbol: cName(document, upperName(symbolPrefix + document.name)),
      doc: docOf(document),
      origin,
      family,
      value,
      requestKind: requestKind(document),
      declared,
      canDo: "do" in document,
      canDump: "dump" in document,
      strict: family.protocol === GENERIC && !document["dont-validate"]?.includes("strict"),
      batch: document["x-batch"],
      isReply: replyValues.has(value),
      listed: listed.length > 0 ? new Set(listed) : undefined,
      replies: operation.replyValues,
      multicastGroup: document.mcgrp,
      ...layoutFrom(context, levels),
    };
  }

  /** A dump takes only the values of its own request, since it is zero that asks for everything. */
  function startOf(operation: Numbered, form: "do" | "dump", message: MessageSpec | undefined) {
    const { document, origin } = operation;
    const own = {
      document: document[form]?.request ?? {},
      origin: within(origin, form, "request"),
    };
    const outer = form === "do" && "do" in document ? [operation, outermost] : [];
    const written = innermost([own, ...outer], "x-initial");
    return initialValues(context, message?.layout.struct, ...written);
  }

  function add(table: MessageTable, message: MessageSpec): void {
    if (message.value >= 0 && message.value <= largest) (table[message.value] ??= []).push(message);
    else
      reportError(
        context,
        `message numbers go from 0 to ${largest}, and "${message.name}" has ${message.value}`,
        message.origin ?? top,
      );
  }

  for (const operation of list) {
    const { requestValue, requests, document } = operation;
    const declared = "do" in document || "dump" in document;
    if (requestValue === undefined) continue;
    const [single, dump] = requests;
    const forms =
      single && dump?.document["fixed-header"] !== undefined
        ? [
            { ...build(operation, requestValue, [dump], true), dumpOnly: true },
            build(operation, requestValue, [single], true),
          ]
        : [build(operation, requestValue, requests, declared)];
    const initial = {
      do: startOf(operation, "do", forms.at(-1)),
      dump: startOf(operation, "dump", forms[0]),
    };
    for (const message of forms) add(family.toKernel, { ...message, initial });
  }
  // Where one C enum numbers both directions, a reply bears the name of its number:
  // the answer to RTM_GETLINK is RTM_NEWLINK.
  const owners = (value: number) =>
    separateReplies
      ? []
      : list.filter((other) => (other.requestValue ?? other.notificationValue) === value);

  for (const operation of list) {
    const { notificationValue, events } = operation;
    if (notificationValue === undefined) continue;
    const message = build(operation, notificationValue, events, true);
    // An event with a match or a C prefix of its own shares only its number with the request.
    const standsApart =
      ("event" in operation.document && "x-match" in operation.document) ||
      (operations["async-prefix"] ?? prefix) !== prefix;
    const request =
      separateReplies || standsApart
        ? undefined
        : family.toKernel[notificationValue]?.find((m) => m.name !== message.name);
    add(
      family.fromKernel,
      request ? { ...message, name: request.name, symbol: request.symbol } : message,
    );
  }
  for (const operation of list) {
    for (const value of operation.replyValues) {
      const message = build(operation, value, operation.replies, true);
      const owner = owners(value).includes(operation) ? operation : owners(value)[0];
      const own = operation.replies
        .map(({ document }) => document["x-c-name"])
        .find((name) => name !== undefined);
      if (owner && owner !== operation) {
        const { name, symbol, doc, requestKind, summary } = build(owner, value, [], false);
        Object.assign(message, {
          name,
          symbol,
          doc,
          requestKind,
          summary: message.summary ?? summary,
        });
      } else if (own !== undefined) message.symbol = own;
      else if (separateReplies && message.symbol) message.symbol += "_REPLY";
      add(family.fromKernel, message);
    }
  }
  // Many specs leave out notifications that reuse a request's number, such as RTM_DELROUTE.
  if (!separateReplies)
    for (const operation of list) {
      const { requestValue, notificationValue } = operation;
      if (
        requestValue !== undefined &&
        notificationValue === undefined &&
        !operation.replyValues.includes(requestValue)
      )
        add(family.fromKernel, build(operation, requestValue, [], false));
    }
}

function notified(
  context: Context,
  { document, origin }: Numbered,
  list: Numbered[],
): Numbered | undefined {
  if (document.notify === undefined) return undefined;
  const found = list.find((other) => other.document.name === document.notify);
  const hint = found
    ? ""
    : suggestion(
        document.notify,
        list.map((other) => other.document.name),
      );
  if (!found)
    reportError(
      context,
      `no operation is named "${document.notify}"${hint}`,
      within(origin, "notify"),
    );
  return found;
}

function innermost<Key extends keyof Level["document"]>(
  levels: Level[],
  key: Key,
): [Level["document"][Key] | undefined, Origin] {
  const level = levels.find(({ document }) => document[key] !== undefined);
  return [level?.document[key], within(level?.origin ?? { file: "", keys: [] }, key)];
}

function layoutFrom(context: Context, levels: Level[]) {
  const struct = context.structs.get(...innermost(levels, "fixed-header"));
  const attributes = context.attributeSets.get(...innermost(levels, "attribute-set"));
  const [naming, at] = innermost(levels, "x-interface");
  return {
    layout: { kind: "record", struct, attributes } as const,
    summary: template(context, ...innermost(levels, "x-summary")),
    match: matches(context, struct, ...innermost(levels, "x-match")),
    namesInterface: naming && {
      index: fieldPath(context, naming.index, at),
      name: fieldPath(context, naming.name, at),
    },
  };
}

function requestKind(operation: OperationDocument): RequestKind {
  if (operation["x-request-kind"]) return operation["x-request-kind"];
  if ("dump" in operation || /(^|-)get/.test(operation.name)) return "get";
  if (/(^|-)(del|destroy)/.test(operation.name)) return "delete";
  return /(^|-)(new|add($|-)|create)/.test(operation.name) ? "new" : "other";
}
