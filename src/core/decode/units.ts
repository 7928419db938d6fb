// Quantities with an `x-unit`, in the unit that suits their size.

type Ladder = readonly (readonly [factor: number, name: string])[];

const TIMES: Ladder = [
  [1e9, "s"],
  [1e6, "ms"],
  [1e3, "µs"],
  [1, "ns"],
];
const RATES: Ladder = [
  [1e12, "Tbit/s"],
  [1e9, "Gbit/s"],
  [1e6, "Mbit/s"],
  [1e3, "kbit/s"],
  [1, "bit/s"],
];
const SIZES: Ladder = [
  [2 ** 40, "TiB"],
  [2 ** 30, "GiB"],
  [2 ** 20, "MiB"],
  [2 ** 10, "KiB"],
];
const LONG_TIMES: Ladder = [
  [86_400, "d"],
  [3600, "h"],
  [60, "min"],
  [1, "s"],
];

const NANOSECONDS = new Map([
  ["ns", 1],
  ["us", 1e3],
  ["ms", 1e6],
  ["s", 1e9],
]);
const BITS_PER_SECOND = new Map([
  ["bit/s", 1],
  ["kbit/s", 1e3],
  ["Mbit/s", 1e6],
  ["bytes/s", 8],
]);
const DATE_MILLISECONDS = new Map([
  ["unix-s", 1e3],
  ["unix-ms", 1],
  ["unix-ns", 1e-6],
]);

/** Those that are converted. Any other is printed after the number. */
export const knownUnits = (): string[] => [
  ...NANOSECONDS.keys(),
  "bytes",
  ...BITS_PER_SECOND.keys(),
  ...DATE_MILLISECONDS.keys(),
];

const rounded = (value: number) => String(Number(value.toFixed(3)));

function climb(value: number, ladder: Ladder): string | undefined {
  const step = ladder.find(([factor]) => Math.abs(value) >= factor);
  return step && `${rounded(value / step[0])} ${step[1]}`;
}

function longTime(seconds: number): string {
  let left = Math.round(seconds);
  const parts = LONG_TIMES.flatMap(([factor, name]) => {
    const whole = Math.floor(left / factor);
    left -= whole * factor;
    return whole > 0 ? [`${whole} ${name}`] : [];
  });
  return parts.slice(0, 2).join(" ");
}

/** `brief` leaves out the second reading in parentheses, and the word "bytes". */
export function quantityText(value: number, unit: string, brief: boolean): string {
  const nanoseconds = NANOSECONDS.get(unit);
  if (nanoseconds !== undefined) {
    const text = climb(value * nanoseconds, TIMES) ?? `0 ${unit === "us" ? "µs" : unit}`;
    const seconds = (value * nanoseconds) / 1e9;
    return brief || seconds < 120 ? text : `${text} (${longTime(seconds)})`;
  }
  const bits = BITS_PER_SECOND.get(unit);
  if (bits !== undefined) return climb(value * bits, RATES) ?? "0 bit/s";
  const milliseconds = DATE_MILLISECONDS.get(unit);
  if (milliseconds !== undefined) {
    const date = new Date(value * milliseconds);
    return value === 0 || Number.isNaN(date.getTime())
      ? String(value)
      : date.toISOString().replace(".000Z", "Z");
  }
  if (unit !== "bytes") return `${rounded(value)} ${unit}`;
  if (brief) return String(value);
  const large = value >= 10 * 1024 ? climb(value, SIZES) : undefined;
  return `${value} ${value === 1 ? "byte" : "bytes"}${large ? ` (${large})` : ""}`;
}
