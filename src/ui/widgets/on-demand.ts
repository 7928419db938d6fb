import { createElement, useEffect, useState, type ComponentType } from "react";

export const NOT_DOWNLOADED =
  "This part of nlscope could not be downloaded. Check the connection, and reload the page.";

export type OnDemand<Props> = ComponentType<Props> & { load: () => Promise<unknown> };

/**
 * A component that is downloaded when it is first shown, or when `load` is called.
 * React's own `lazy` would hold it back for 300 ms more.
 */
export function onDemand<Props extends object>(
  importer: () => Promise<{ default: ComponentType<Props> }>,
): OnDemand<Props> {
  let loaded: ComponentType<Props> | undefined;
  const load = async () => (loaded = (await importer()).default);
  function Component(props: Props) {
    const [outcome, setOutcome] = useState<"loaded" | "failed">();
    useEffect(() => {
      if (!loaded)
        load().then(
          () => setOutcome("loaded"),
          () => setOutcome("failed"),
        );
    }, []);
    if (loaded) return createElement(loaded, props);
    return outcome === "failed"
      ? createElement("p", { className: "nothing", role: "alert" }, NOT_DOWNLOADED)
      : null;
  }
  return Object.assign(Component, { load });
}

/** Whether the wait for a part is over, downloaded or not. */
export function useDownload(part: { load: () => Promise<unknown> }, isWanted: boolean): boolean {
  const [isOver, setOver] = useState(false);
  useEffect(() => {
    const end = () => setOver(true);
    if (isWanted) part.load().then(end, end);
  }, [part, isWanted]);
  return isOver;
}
