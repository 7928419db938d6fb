import type { Capture } from "./capture.ts";

/** Computes something when first asked, and keeps it for as long as its capture lives. */
export function perCapture<T>(compute: (capture: Capture) => T): (capture: Capture) => T {
  const known = new WeakMap<Capture, T>();
  return (capture) => {
    let value = known.get(capture);
    if (value === undefined) known.set(capture, (value = compute(capture)));
    return value;
  };
}
