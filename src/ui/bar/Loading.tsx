import { inspector } from "../../worker/client.ts";
import { useCapture } from "../stores/capture.ts";
import { pauseReading, useGrowth } from "../stores/growth.ts";
import { useList } from "../stores/list.ts";
import { toast } from "../stores/toast.ts";
import { Busy } from "../widgets/Busy.tsx";

export function Loading() {
  const loading = useCapture((store) => store.progress);
  const arranging = useList((store) => store.progress);
  const reading = useGrowth((store) => store.progress);
  if (loading === undefined && reading !== undefined)
    return <Busy progress={reading} label="Loading" onCancel={pauseReading} />;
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
