// What can be written at the cursor of a spec's text.
import type { Suggestion } from "./defined.ts";
import { keysAt } from "./keys.ts";
import { siteOf } from "./site.ts";
import { CURSOR, sketch } from "./sketch.ts";
import { valuesAt } from "./values.ts";
import { vocabularyOf, type Surroundings } from "./vocabulary.ts";

export interface SpecCompletion {
  /** The word at the cursor, which a suggestion replaces. */
  start: number;
  end: number;
  isKey: boolean;
  /** The likeliest first, whether they match the word or not. */
  suggestions: Suggestion[];
}

const WORD = /[\w$/-]/;

function wordAt(text: string, cursor: number): [start: number, end: number] {
  let [start, end] = [cursor, cursor];
  while (WORD.test(text.charAt(start - 1))) start--;
  while (WORD.test(text.charAt(end))) end++;
  // In a template, `{a!=$b}` compares with the field `b`.
  return [text.startsWith("=$", start - 1) && start < cursor ? start + 1 : start, end];
}

export async function completeSpec(
  text: string,
  cursor: number,
  surroundings: Surroundings,
): Promise<SpecCompletion | undefined> {
  const [start, end] = wordAt(text, cursor);
  // This one starts an item of a list.
  if (text[start] === "-") return undefined;
  const [head, tail] = [text.slice(0, start), text.slice(end)];
  const hasColon = /^["']?:/.test(tail);
  // With no colon, YAML would join a word that starts its line to the next line's key.
  const startsLine = /^[ -]*$/.test(head.slice(head.lastIndexOf("\n") + 1));
  const word = startsLine && !hasColon && /^ *(#|\r?\n|$)/.test(tail) ? `${CURSOR}: ` : CURSOR;
  const { data, cursor: found } = sketch(head + word + tail);
  const site = found && siteOf(found);
  if (!site) return undefined;

  const vocabulary = await vocabularyOf(data, surroundings);
  const offered = site.isKey
    ? keysAt(site, vocabulary.defined).map((key) => ({
        ...key,
        insert: hasColon || found.before !== "" ? key.text : `${key.insert ?? key.text}: `,
      }))
    : valuesAt(site, vocabulary, found.before);
  const seen = new Set(site.taken);
  const suggestions = offered.filter((one) => !seen.has(one.text) && seen.add(one.text));
  return { start, end, isKey: site.isKey, suggestions };
}
