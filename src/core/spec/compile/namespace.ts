import { LIMITS } from "../../bytes/limits.ts";
import { hintAfter, tooDeep, within, type Origin, type Problem } from "../problem.ts";

export interface Declared<Document> {
  document: Document;
  origin: Origin;
}

/** The things of one kind in a family, each compiled once, when it is first asked for. */
export class Namespace<Document extends { name: string }, Compiled> {
  private readonly declared = new Map<string, Declared<Document>>();
  private readonly compiled = new Map<string, Compiled>();
  private readonly underWay = new Set<string>();

  constructor(
    private readonly noun: string,
    private readonly problems: Problem[],
    private readonly compile: (declared: Declared<Document>) => Compiled,
    /** Those of the bundled family with this one's name, which it may use without defining them. */
    private readonly bundled: ReadonlyMap<string, Compiled> = new Map(),
  ) {}

  /** The first declaration holds, so a family's own hides one that it imports. */
  declare(document: Document, origin: Origin): void {
    const earlier = this.declared.get(document.name);
    if (!earlier) this.declared.set(document.name, { document, origin });
    else if (earlier.origin.file === origin.file) {
      const text = `a second ${this.noun} is named "${document.name}", and is ignored`;
      this.problems.push({ severity: "warning", text, origin: within(origin, "name") });
    }
  }

  declaration(
    name: string,
    from: Origin,
    severity: Problem["severity"] = "error",
  ): Declared<Document> | undefined {
    const declared = this.declared.get(name);
    if (!declared) {
      const known = [...this.declared.keys(), ...this.bundled.keys()].filter((one) => one !== name);
      const text = `no ${this.noun} is named "${name}"${hintAfter(this.problems.length, name, known)}`;
      this.problems.push({ severity, text, origin: from });
    }
    return declared;
  }

  /** `severity` is that of a name that refers to nothing. */
  get(
    name: string | null | undefined,
    from: Origin,
    severity?: Problem["severity"],
  ): Compiled | undefined {
    if (name === undefined || name === null) return undefined;
    if (!this.declared.has(name) && this.bundled.has(name)) return this.bundled.get(name);
    const declared = this.declaration(name, from, severity);
    if (!declared || this.compiled.has(name)) return this.compiled.get(name);
    if (this.underWay.has(name)) {
      const chain = [...this.underWay, name];
      const text = `${this.noun} "${name}" contains itself: ${chain.slice(chain.indexOf(name)).join(" > ")}`;
      this.problems.push({ severity: "error", text, origin: from });
      return undefined;
    }
    if (this.underWay.size > LIMITS.specNesting) throw tooDeep(`${this.noun}s`, from);
    this.underWay.add(name);
    const compiled = this.compile(declared);
    this.underWay.delete(name);
    this.compiled.set(name, compiled);
    return compiled;
  }

  all(): ReadonlyMap<string, Compiled> {
    for (const [name, { origin }] of this.declared) this.get(name, origin);
    return this.compiled;
  }
}
