/** For a question about a spec, since specs are few and fields are many. */
export function remembered<Spec extends object, Answer>(
  ask: (spec: Spec) => Answer,
): (spec: Spec) => Answer {
  const known = new WeakMap<Spec, Answer>();
  return (spec) => {
    let answer = known.get(spec);
    if (answer === undefined) known.set(spec, (answer = ask(spec)));
    return answer;
  };
}
