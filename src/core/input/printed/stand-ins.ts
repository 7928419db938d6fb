// Numbers for the generic families and the interfaces that a text gives only by name.
import { CONTROLLER } from "../../spec/protocols.ts";

/** Far above the ids in use. */
const FIRST_FAMILY_ID = 1000;
/** So high that a request which is sent with it fails, and changes no other interface. */
const FIRST_IFINDEX = 1_000_001;
const LOOPBACK_IFINDEX = 1;

class Numbering {
  /** What an input tells the capture. It grows with the text. */
  readonly names: Record<number, string> = {};
  private readonly numbers = new Map<string, number>();
  private readonly stated = new Set<string>();

  constructor(
    private next: number,
    private readonly usual: Record<string, number>,
  ) {}

  /** Notes that the text gives both. */
  state(name: string, number: number): void {
    this.numbers.set(name, number);
    this.stated.add(name);
    this.names[number] = name;
  }

  isStated(name: string): boolean {
    return this.stated.has(name);
  }

  numberOf(name: string): number {
    const usual = Object.hasOwn(this.usual, name) ? this.usual[name] : undefined;
    const number = this.numbers.get(name) ?? usual ?? this.next++;
    this.numbers.set(name, number);
    this.names[number] = name;
    return number;
  }
}

export class StandIns {
  readonly families = new Numbering(FIRST_FAMILY_ID, { [CONTROLLER.name]: CONTROLLER.id });
  readonly interfaces = new Numbering(FIRST_IFINDEX, { lo: LOOPBACK_IFINDEX });

  /** As a `Reading` and an `Input` have them. */
  get names(): Record<"families" | "interfaces", Record<number, string>> {
    return { families: this.families.names, interfaces: this.interfaces.names };
  }
}
