// In WebKit, the worker of a page on disk can read no blob, not even its own. The page reads for it.
declare const FileReaderSync: new () => { readAsText(blob: Blob): string };

const CHUNK = 2 << 20;

function canReadBlobs(): boolean {
  try {
    return new FileReaderSync().readAsText(new Blob(["-"])) === "-";
  } catch {
    return false;
  }
}

function readInPage(blob: Blob): Promise<ArrayBuffer> {
  const { port1, port2 } = new MessageChannel();
  self.postMessage(blob, { transfer: [port2] });
  return new Promise((resolve, reject) => {
    port1.onmessage = ({ data }: MessageEvent<ArrayBuffer | undefined>) => {
      port1.close();
      if (data) resolve(data);
      else reject(new DOMException("The file cannot be read.", "NotReadableError"));
    };
  });
}

/** For the worker to call. */
export function mendBlobReading(): void {
  if (canReadBlobs()) return;
  Blob.prototype.arrayBuffer = function () {
    return readInPage(this);
  };
  Blob.prototype.stream = function () {
    let at = 0;
    return new ReadableStream<Uint8Array<ArrayBuffer>>({
      pull: async (stream) => {
        if (at >= this.size) stream.close();
        else stream.enqueue(new Uint8Array(await readInPage(this.slice(at, (at += CHUNK)))));
      },
    });
  };
}

/** For the page to call. */
export function readBlobsFor(worker: Worker): void {
  worker.addEventListener("message", ({ data, ports: [port] }: MessageEvent<unknown>) => {
    if (data instanceof Blob)
      data.arrayBuffer().then(
        (bytes) => port?.postMessage(bytes, [bytes]),
        () => port?.postMessage(undefined),
      );
  });
}
