// What the tests of offline use and of updates share.
import { readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { buildServiceWorker } from "../scripts/vite-plugin-offline.ts";
import { expect, partsOf } from "./page.ts";
import { untilOffline } from "./servers.ts";

/** Turns a deployed site into a later build, in which no asset keeps its name. */
export async function rebuild(folder) {
  const assets = new Set(readdirSync(`${folder}/assets`));
  const renamed = (name) => (assets.has(name) ? `next-${name}` : name);
  const read = (file) => readFileSync(file, "utf8").replace(/[\w-]+\.(js|css)\b/g, renamed);
  for (const name of assets) {
    writeFileSync(`${folder}/assets/${renamed(name)}`, read(`${folder}/assets/${name}`));
    rmSync(`${folder}/assets/${name}`);
  }
  const page = `${folder}/index.html`;
  writeFileSync(page, read(page).replace("<html", '<html data-build="next"'));
  await buildServiceWorker(folder);
}

export async function visit(context, url) {
  const page = await context.newPage();
  await page.goto(url);
  await untilOffline(page);
  return page;
}

export const cacheNames = (page) => page.evaluate(() => caches.keys());

/** Needs the list's chunk, a dialog's, and a spec that no test has used before. */
export async function expectUnusedPartsToLoad(page) {
  const app = partsOf(page);
  await app.upload("xfrm.pcap");
  await app.goTo(2);
  await expect(app.heading).toContainText("XFRM_MSG_NEWSA");
}
