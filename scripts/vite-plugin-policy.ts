// Puts the Content-Security-Policy in the built page, so that it holds on any static host.
import type { Plugin } from "vite";
import { CONTENT_POLICY } from "../src/cli/content-policy.ts";

export function contentPolicy(): Plugin {
  return {
    name: "nlscope-content-policy",
    // The development server needs inline scripts and a socket.
    apply: "build",
    transformIndexHtml: () => [
      {
        tag: "meta",
        attrs: { "http-equiv": "Content-Security-Policy", content: CONTENT_POLICY },
        // A policy covers only what follows it.
        injectTo: "head-prepend",
      },
    ],
  };
}
