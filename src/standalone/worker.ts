import "../worker/worker.ts";
import { mendBlobReading } from "./blob-reading.ts";

mendBlobReading();
