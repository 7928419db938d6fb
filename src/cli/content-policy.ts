/**
 * What the page may load and whom it may talk to: its own origin, and no inline or evaluated code.
 * The build puts this in the page. Only a header binds a worker, so the server sends it too.
 */
export const CONTENT_POLICY = [
  "default-src 'none'",
  "script-src 'self'",
  "worker-src 'self'",
  "connect-src 'self'",
  "style-src 'self'",
  // Style sheets hold small icons as data: URLs, which reach no network.
  "img-src 'self' data:",
  "manifest-src 'self'",
  "base-uri 'none'",
  "form-action 'none'",
].join("; ");
