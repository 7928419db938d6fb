// What each kind of qdisc can do, from its Qdisc_ops and Qdisc_class_ops. A kind that is in no list is not judged.

const kinds = (names: string) => {
  const all = new Set<string | undefined>(names.split(" "));
  return (kind: string | undefined): boolean => all.has(kind);
};

export const isClassless = kinds(
  "bfifo blackhole choke codel etf fq fq_pie gred hhf noop noqueue pfifo pfifo_fast pfifo_head_drop pie plug",
);

/** Its classes are flows, which hold no qdisc. */
export const hasOnlyFlows = kinds("cake fq_codel sfq skbprio");

export const takesNoFilters = kinds("cbs mq mqprio netem red skbprio taprio tbf");

/** No request adds or deletes its classes. */
export const hasFixedClasses = kinds(
  "cake cbs clsact fq_codel ingress mq mqprio multiq netem prio red sfq skbprio taprio tbf",
);

/** It refuses TCA_OPTIONS once it is made. */
export const cannotChange = kinds("clsact drr htb ingress mq mqprio qfq sfq");

export const canBeDefault = kinds(
  "cake codel fq fq_codel fq_pie mq noop noqueue pfifo_fast pie sfq",
);
