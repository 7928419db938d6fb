// A policy rule that is there already, or is not: rule_exists and rule_find.
import {
  differences,
  readRule,
  repeats,
  ruleText,
  type Difference,
  type RuleFacts,
} from "../../../replay/parts/rule-facts.ts";
import type { Rule } from "../../../replay/parts/rules.ts";
import type { Candidate, Explainer, Explainers, Refused } from "../explainer.ts";

/** Of each group of rules, since this is done for each refusal. */
const MOST_COMPARED = 100;

/** The field of a request that each of `ip rule`'s words stands for. */
const FIELDS: Record<string, string> = {
  priority: "FRA_PRIORITY",
  from: "FRA_SRC",
  to: "FRA_DST",
  fwmark: "FRA_FWMARK",
  iif: "FRA_IIFNAME",
  oif: "FRA_OIFNAME",
  lookup: "FRA_TABLE",
  proto: "FRA_PROTOCOL",
  ipproto: "FRA_IP_PROTO",
  sport: "FRA_SPORT_RANGE",
  dport: "FRA_DPORT_RANGE",
  uidrange: "FRA_UID_RANGE",
};

function rulesAround({ host }: Refused, asked: RuleFacts): Rule[] {
  const found = new Set<Rule>();
  for (const group of host.rules.around(asked)) {
    let left = MOST_COMPARED;
    for (const rule of group) {
      if (left-- === 0) break;
      found.add(rule);
    }
  }
  return [...found];
}

const quoted = (refused: Refused, rule: Rule) =>
  `"${ruleText(rule.facts)}" (${refused.origin(rule)})`;

const existingRule: Explainer = (refused) => {
  const given = refused.errno === "EEXIST" ? readRule(refused.request) : undefined;
  if (!given) return undefined;
  const priority = given.priority ?? refused.host.rules.defaultPriority(given.family);
  const asked = { ...given, priority };
  const rule = rulesAround(refused, asked).find(
    ({ facts }) => priority !== undefined && facts.priority === priority && repeats(asked, facts),
  );
  if (!rule) return undefined;
  const common = {
    code: "exists",
    certainty: "shown",
    evidence: [refused.originRow(rule)],
  } as const;
  if (ruleText(asked) === ruleText(rule.facts))
    return {
      ...common,
      text: `This rule exists already: ${quoted(refused, rule)}.`,
      fix: "Take EEXIST as done. Without NLM_F_EXCL the kernel would add it a second time.",
    };
  const extra = Object.entries(rule.facts.values).find(
    ([word, value]) => asked.values[word] !== value,
  );
  const overlooked = extra?.join(" ") ?? "not";
  return {
    ...common,
    field: refused.request.field("FRA_PRIORITY"),
    text: `The kernel takes this rule for ${quoted(refused, rule)}, since its test for a duplicate overlooks "${overlooked}" here.`,
    fix: `Give this rule a priority other than ${priority}, or clear NLM_F_EXCL.`,
  };
};

const missingRule: Explainer = (refused) => {
  const asked = refused.errno === "ENOENT" ? readRule(refused.request) : undefined;
  if (!asked) return undefined;
  const cause =
    deletedBefore(refused, asked) ?? inOtherFamily(refused, asked) ?? nearest(refused, asked);
  return cause && { code: "not-found", certainty: "shown", ...cause };
};

type Detail = Pick<Candidate, "text" | "fix"> & Partial<Candidate>;

function deletedBefore(refused: Refused, asked: RuleFacts): Detail | undefined {
  const gone = refused.host.rules.lastDeleted.findLast(
    ({ facts }) => facts.family === asked.family && differences(asked, facts).length === 0,
  );
  return (
    gone && {
      text: `The rule "${ruleText(gone.facts)}" was deleted already, in ${refused.cite(gone.row)}.`,
      fix: "Take ENOENT as done.",
      evidence: [gone.row],
    }
  );
}

function inOtherFamily(refused: Refused, asked: RuleFacts): Detail | undefined {
  const [family, name] =
    asked.family === "IPv4" ? (["IPv6", "AF_INET6"] as const) : (["IPv4", "AF_INET"] as const);
  const rule = rulesAround(refused, { ...asked, family }).find(
    ({ facts }) =>
      !isDefault(facts) && facts.priority !== undefined && differences(asked, facts).length === 0,
  );
  return (
    rule && {
      code: "other-family",
      text: `No ${asked.family} rule has what this request gives, but the ${family} rule ${quoted(refused, rule)} has.`,
      fix: `Set family to ${name} if that is the one meant.`,
      evidence: [refused.originRow(rule)],
      field: refused.request.field("family"),
    }
  );
}

function nearest(refused: Refused, asked: RuleFacts): Detail | undefined {
  const distance = ({ facts }: Rule) => Math.abs((facts.priority ?? 0) - (asked.priority ?? 0));
  const [best] = rulesAround(refused, asked)
    .filter(({ facts }) => !isDefault(facts))
    .map((rule) => ({ rule, unlike: differences(asked, rule.facts) }))
    .sort((a, b) => a.unlike.length - b.unlike.length || distance(a.rule) - distance(b.rule));
  const [first] = best?.unlike ?? [];
  // With no difference, the rule went where the capture does not show it.
  if (!best || !first || best.unlike.length > 2) return undefined;
  const { rule, unlike } = best;
  const wanted = unlike.map(({ word, asked: value }) => `${word} ${value}`).join(" and ");
  const isAll = unlike.length === givenCount(asked);
  const lacking = isAll
    ? `No ${asked.family} rule has ${wanted}.`
    : `No ${asked.family} rule has all that this request gives.`;
  return {
    text: `${lacking} The nearest that the capture shows is ${quoted(refused, rule)}${isAll ? "" : `, which lacks ${wanted}`}.`,
    fix: `If that is the one meant, ${unlike.map(mending).join(" and ")}.`,
    evidence: [refused.originRow(rule)],
    field: refused.request.field(FIELDS[first.word] ?? first.word),
  };
}

const mending = ({ word, held }: Difference) =>
  held === undefined ? `leave out ${FIELDS[word] ?? word}` : `give ${word} ${held}`;

const givenCount = ({ values, priority, action }: RuleFacts) =>
  Object.keys(values).length + Number(priority !== undefined) + Number(action !== "unspec");

/** Nobody is helped by the advice to delete one of the kernel's own. */
const isDefault = ({ values }: RuleFacts) => values.proto === "kernel";

export const RULE_EXPLAINERS: Explainers = {
  RTM_NEWRULE: [existingRule],
  RTM_DELRULE: [missingRule],
};
