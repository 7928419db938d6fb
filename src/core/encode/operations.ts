// Finds the spec of a message by its operation's name.
import { EncodeError, titleOf } from "../formats/slot.ts";
import type { Family, MessageSpec, MessageTable } from "../spec/model.ts";
import { suggestion } from "../spec/problem.ts";
import { ended } from "./named-values.ts";
import { isNamed } from "./places.ts";

const allOf = (table: MessageTable) => table.flatMap((messages) => messages ?? []);

/**
 * Several where they share a name and differ in their fixed header. From the kernel, a request's
 * name that no such message bears stands for its reply: "getlink" for RTM_NEWLINK.
 */
export function messagesNamed(
  family: Family,
  name: string,
  toKernel: boolean,
): [MessageSpec, ...MessageSpec[]] {
  const [requests, answers] = [allOf(family.toKernel), allOf(family.fromKernel)];
  const named = (messages: MessageSpec[]) => messages.filter((one) => isNamed(one, name));
  const replies = named(requests).flatMap((request) =>
    answers.filter(({ value }) => request.replies.includes(value)),
  );
  const own = named(toKernel ? requests : answers);
  const [first, ...others] = toKernel
    ? own
    : ([own.filter(({ declared }) => declared), replies, own].find(({ length }) => length > 0) ??
      []);
  if (first) return [first, ...others];
  const known = (toKernel ? requests : answers).flatMap((one) => [one.name, titleOf(one)]);
  const what = toKernel ? "request" : "reply or notification";
  throw new EncodeError(
    ended(`${family.name} has no ${what} named "${name}"${suggestion(name, known)}`),
  );
}
