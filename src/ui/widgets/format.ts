const grouped = new Intl.NumberFormat("en-US");

export const numberText = (value: number): string => grouped.format(value);

export const countText = (count: number, noun: string): string =>
  `${numberText(count)} ${noun}${count === 1 ? "" : "s"}`;

export const classes = (...names: (string | false | undefined)[]): string =>
  names.filter(Boolean).join(" ");

/** A ref for the chosen item of a list. */
export const scrollIntoView = (item: Element | null): void => {
  item?.scrollIntoView({ block: "nearest" });
};

export function durationText(seconds: number): string {
  const [factor, unit] = seconds >= 1 ? [1, "s"] : seconds >= 0.001 ? [1e3, "ms"] : [1e6, "µs"];
  return `${Number((seconds * factor).toPrecision(3))} ${unit}`;
}
