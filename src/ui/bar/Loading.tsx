import { useStore } from "zustand";
import { inspector } from "../../worker/client.ts";
import { addressStore } from "../stores/address.ts";
import { useCapture, waitsForStream } from "../stores/capture.ts";
import { pauseReading, useGrowth } from "../stores/growth.ts";
import { useList } from "../stores/list.ts";
import { toast } from "../stores/toast.ts";
import { Busy } from "../widgets/Busy.tsx";

/** Whether what the address names is on its way. A live stream says for itself that it waits. */
export function useOpening(): boolean {
  const isWaiting = useCapture(waitsForStream);
  return useStore(addressStore, (store) => store.isOpening) && !isWaiting;
}

export function Loading() {
  const isOpening = useOpening();
  const loading = useCapture((store) => store.progress);
  const arranging = useList((store) => store.progress);
  const reading = useGrowth((store) => store.progress);
  // A link's filter is more to download, after its first message shows.
  const hasAddress = useCapture(({ source, failure }) => source?.address !== undefined && !failure);
  const awaitsList = useList((store) => store.list === undefined) && hasAddress;
  if (loading === undefined && reading !== undefined)
    return <Busy progress={reading} label="Loading" onCancel={pauseReading} />;
  if ((isOpening || awaitsList) && (loading ?? arranging) === undefined)
    return <progress aria-label="Loading" />;
  function cancel() {
    void inspector.cancel();
    // The filter box still holds what was asked for.
    if (loading === undefined) toast("Cancelled. The list is as it was before.");
  }
  return (
    <Busy
      progress={loading ?? arranging}
      label={loading === undefined ? "Arranging the list" : "Loading"}
      onCancel={cancel}
    />
  );
}

/** Takes over from the same words in index.html, which stand there until the script has come. */
export function Opening() {
  return (
    <div className="opening">
      <p role="status">Loading…</p>
      <Loading />
    </div>
  );
}
