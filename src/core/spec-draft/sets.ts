// Decides which messages share an attribute set, and writes the sets of a draft.
import { guessAttributes, type Evidence, type GuessedAttribute } from "./guess.ts";

/** Deeper nests are left as bytes. */
const DEEPEST = 12;
/** How deep two messages are compared before they are taken to share a set. */
const COMPARED = 3;
/** Policies that name each other in many ways could otherwise give no end of sets. */
const MOST_SETS = 500;

type Signature = Map<string, string>;

function signatureOf(evidence: Evidence, path = "", into: Signature = new Map()): Signature {
  for (const { number, type, nested } of guessAttributes(evidence)) {
    into.set(`${path}.${number}`, type);
    if (nested && path.split(".").length < COMPARED) signatureOf(nested, `${path}.${number}`, into);
  }
  return into;
}

/** Types that one attribute is guessed to have from different values. */
const ALIKE = [/^[us](32|int)$/, /^[us](64|int)$/, /^(string|binary)$/, /^(nest|indexed-array)$/];

const agree = (a: Signature, b: Signature) =>
  [...b].every(([path, type]) => {
    const other = a.get(path) ?? type;
    return other === type || ALIKE.some((pattern) => pattern.test(type) && pattern.test(other));
  });

export class DraftSets {
  private readonly shared: { name: string; evidence: Evidence; signature: Signature }[] = [];
  private readonly written = new Map<string, string[]>();
  /** The sets that only policies tell of, by those policies. */
  private readonly unseen = new Map<string, string>();

  /** Most families have one set, so a message joins the first that it does not contradict. */
  nameFor(evidence: Evidence): string {
    const signature = signatureOf(evidence);
    const set = this.shared.find((other) => agree(other.signature, signature));
    if (!set) {
      const name = this.shared.length === 0 ? "main" : `set${this.shared.length + 1}`;
      this.shared.push({ name, evidence: { ...evidence }, signature });
      return name;
    }
    set.signature = new Map([...signature, ...set.signature]);
    set.evidence.runs = set.evidence.runs.concat(evidence.runs);
    set.evidence.policies = [...new Set([...set.evidence.policies, ...evidence.policies])];
    return set.name;
  }

  /** The items of `attribute-sets`. */
  lines(): string[] {
    for (const { name, evidence } of this.shared) this.write(name, evidence, 0);
    return [...this.written.values()].flat();
  }

  private write(name: string, evidence: Evidence, depth: number): string {
    if (evidence.runs.length === 0 && depth > 0) {
      const key = evidence.policies
        .map(({ id }) => id)
        .sort((a, b) => a - b)
        .join();
      const known = this.unseen.get(key);
      if (known !== undefined) return known;
      if (key !== "") this.unseen.set(key, name);
    }
    const attributes = guessAttributes(evidence);
    const lines = [`  - name: ${name}`, `    attributes:${attributes.length === 0 ? " []" : ""}`];
    this.written.set(name, lines);
    for (const attribute of attributes) lines.push(this.attributeLine(attribute, name, depth));
    return name;
  }

  private attributeLine(attribute: GuessedAttribute, set: string, depth: number): string {
    const { number, type, keys, nested, timesSeen, byPolicy } = attribute;
    const isCut = nested && (depth >= DEEPEST || this.written.size >= MOST_SETS);
    const inner =
      nested && !isCut
        ? [`nested-attributes: ${this.write(`${set}-${number}`, nested, depth + 1)}`]
        : [];
    const entries = [
      `name: attr-${number}`,
      `value: ${number}`,
      ...(isCut ? ["type: binary"] : [`type: ${type}`, ...keys, ...inner]),
    ];
    const sources = [
      byPolicy && "policy",
      timesSeen > 0 && `seen ${timesSeen === 1 ? "once" : `${timesSeen} times`}`,
    ];
    return `      - { ${entries.join(", ")} } # ${sources.filter(Boolean).join(", ") || "policy"}`;
  }
}
