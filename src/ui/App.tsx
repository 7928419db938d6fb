import { useDeferredValue } from "react";
import { Opening, useOpening } from "./bar/Loading.tsx";
import { Notices } from "./bar/Notices.tsx";
import { SourceBar } from "./bar/SourceBar.tsx";
import { TopBar } from "./bar/TopBar.tsx";
import { Overlays } from "./Overlays.tsx";
import { useShortcuts } from "./keys/shortcuts.ts";
import { DropTarget } from "./start/DropTarget.tsx";
import { PasteBox } from "./start/PasteBox.tsx";
import { Introduction, StartingPoints } from "./start/StartPage.tsx";
import { useCapture, waitsForStream } from "./stores/capture.ts";
import { usePanel } from "./stores/panel.ts";
import { useTabs } from "./stores/tabs.ts";
import { Workspace } from "./Workspace.tsx";
import "./app.css";

export function App() {
  const hasCapture = useCapture((store) => store.info !== undefined);
  const hasCopies = useTabs((store) => store.copies.length > 0);
  const hasSpecsOpen = usePanel((store) => store.open === "specs");
  const loaded = hasCapture || hasCopies || hasSpecsOpen;
  const pasteShown = useCapture((store) => store.pasteShown);
  const isWaiting = useCapture(waitsForStream);
  // React then draws the workspace in slices, and not in one long task.
  const wasLoaded = useDeferredValue(loaded);
  const isOpening = useOpening() && !loaded;
  useShortcuts();
  // The paste box keeps its place in the tree, so that typing goes on as the page around it changes.
  return (
    <div className={loaded ? "app loaded" : "app empty"}>
      {loaded && <TopBar />}
      <main>
        {isOpening ? (
          <Opening />
        ) : (
          <>
            {!loaded && <Introduction />}
            {(pasteShown || (!hasCapture && !hasCopies && !isWaiting)) && (
              <PasteBox large={!loaded} />
            )}
            <Notices />
            {loaded ? wasLoaded && <Workspace /> : !isWaiting && <StartingPoints />}
          </>
        )}
      </main>
      {loaded && <SourceBar />}
      <DropTarget />
      <Overlays />
    </div>
  );
}
