/** Long enough for a link or a first paste to fetch its specs before the whole site is fetched. */
const HEAD_START_MS = 3000;

/** Has the browser keep the site for use offline. Where it cannot, the page works as before. */
export function keepOffline(): void {
  // Browsers offer service workers only over HTTPS and on localhost.
  if (!import.meta.env.PROD || !("serviceWorker" in navigator)) return;
  const register = () =>
    navigator.serviceWorker
      .register("service-worker.js")
      .catch((error: unknown) => console.warn("nlscope will not work offline:", error));
  window.addEventListener("load", () => setTimeout(() => void register(), HEAD_START_MS));
}
