// Reads a message in the ways that its sender may have meant, where its family or its end is in doubt.
import { align4, type ByteView } from "../../bytes/view.ts";
import type { Capture } from "../../capture/capture.ts";
import { rankReadings } from "../../capture/guess/fragment/rank.ts";
import { tellingPart } from "../../capture/guess/trial.ts";
import { FRAGMENT } from "../../capture/message-index.ts";
import type { Field } from "../../decode/field.ts";
import { Fit } from "../../decode/fit.ts";
import { decodeFragment } from "../../decode/fragment.ts";
import { decodeMessage } from "../../decode/message.ts";
import type { Family } from "../../spec/model.ts";
import { GENERIC } from "../../spec/protocols.ts";
import type { Registry } from "../../spec/registry.ts";
import { ECHO_OFFSET, HEADER_SIZE, NLM_F_REQUEST } from "../../wire/header.ts";
import { SHORTEST_KEY } from "./declared.ts";
import type { Find } from "./span.ts";
import { couldBeKey, maybe, secretsOfFamily, strays } from "./strays.ts";
import { Survey } from "./survey.ts";

/** Of a fragment's readings, the best few. */
const READINGS = 4;

/** Whether the input itself does not say which family a message is of. */
export function isInDoubt({ index, kinds, genericFamilies }: Capture, row: number): boolean {
  if (index.has(row, FRAGMENT)) return true;
  if (index.protocol[row] !== GENERIC) {
    const { isControl, family } = kinds.of(row);
    return !isControl && !family;
  }
  if ((index.length[row] ?? 0) <= HEADER_SIZE) return false;
  const id = tellingPart(index.view(row)).u16(4);
  const { origin } = genericFamilies.at(index.host[row] ?? 0, id, row) ?? {};
  return origin !== undefined && origin !== "lookup" && origin !== "fixed";
}

export class Rivals {
  /** The families that have secret attributes. */
  private readonly families: Family[];

  constructor(private readonly registry: Registry) {
    this.families = registry.families.filter((family) => secretsOfFamily(family).length > 0);
  }

  /** What would be secret if the message were of a family that it fits at all. */
  secretsIn(shown: Field): Find[] {
    const isFragment = shown.spec.name === "fragment";
    return (isFragment ? this.fragments(shown.view) : this.messages(shown.view))
      .flatMap((root) => allSecrets(new Survey(root)))
      .filter((secret) => couldBeKey(shown.view, secret))
      .map((secret) =>
        secret.ground === "looks"
          ? secret
          : { ...secret, name: maybe(secret.name), ground: "looks" },
      );
  }

  private messages(view: ByteView): Field[] {
    const { registry } = this;
    if (view.length < ECHO_OFFSET + SHORTEST_KEY) return [];
    const toKernel = (view.u16(6) & NLM_F_REQUEST) !== 0;
    return this.families
      .filter(({ protocol }) => protocol === GENERIC)
      .map(({ name }) =>
        decodeMessage(view, { registry, protocol: GENERIC, familyName: () => name }, { toKernel }),
      )
      .filter((root) => new Fit().addTree(root).score > 0);
  }

  private fragments(view: ByteView): Field[] {
    const { registry, families } = this;
    return rankReadings(view, registry, { families })
      .slice(0, READINGS)
      .map(({ reading }) =>
        decodeFragment(view, {
          registry,
          protocol: reading.family.protocol,
          familyName: () => reading.family.name,
          decodeAs: ({ length }) => (length === view.length ? reading : undefined),
        }),
      );
  }
}

const allSecrets = (survey: Survey) => [...survey.secrets, ...strays(survey)];

/** What is secret in an error if the nlmsg_len of the request that it echoes is too small. */
export function secretsPastEcho({ view, children, context }: Field): Find[] {
  const echo = children.find((child) => child.context !== context);
  if (!echo || echo.end === view.length) return [];
  const surroundings = { ...context.surroundings, decodeAs: undefined };
  const whole = decodeMessage(view.slice(echo.start), surroundings, { toKernel: true });
  return allSecrets(new Survey(whole)).map((secret) => shifted(secret, echo.start));
}

const shifted = (secret: Find, by: number): Find => ({
  ...secret,
  start: Math.max(0, secret.start + by),
  end: secret.end + by,
});

/** What is secret in this row if the nlmsg_len of the message before it is too small. */
export function secretsPastLength(capture: Capture, row: number): Find[] {
  const { index, kinds } = capture;
  if (row === 0 || index.frame[row - 1] !== index.frame[row]) return [];
  const [start = 0, own = 0] = [index.start[row - 1], index.start[row]];
  const gap = own - start;
  if (gap !== align4(index.length[row - 1] ?? 0)) return [];
  const whole = index.bytes.slice(start, own + (index.length[row] ?? 0), index.view(row).little);
  const surroundings = { ...capture.surroundings(row - 1), unreliable: undefined };
  return allSecrets(new Survey(decodeMessage(whole, surroundings, kinds.of(row - 1))))
    .filter(({ end }) => end > gap)
    .map((secret) => shifted(secret, -gap));
}
