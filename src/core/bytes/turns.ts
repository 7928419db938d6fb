/** Makes the calls of an asynchronous step take turns, since each goes on from where the last stopped. */
export function inTurns<Given extends unknown[], Result>(
  step: (...given: Given) => Promise<Result>,
): (...given: Given) => Promise<Result> {
  let last: Promise<unknown> = Promise.resolve();
  return (...given) => {
    const result = last.then(() => step(...given));
    last = result.catch(() => undefined);
    return result;
  };
}
