import { pageWith } from "../../core/share/page.ts";

/** Makes the one-file page. */
export default class Paging {
  pageWith(emptyPage: string, shareFile: Uint8Array): Blob {
    return new Blob([pageWith(emptyPage, shareFile)]);
  }
}
