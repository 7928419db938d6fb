// npm run bench [-- CAPTURE]: measures the built page and command beside their peers.
// docs/performance.md has the method.
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, statSync } from "node:fs";
import { cpus, tmpdir } from "node:os";
import path from "node:path";
import { parseArgs } from "node:util";
import { writeHugeMessage, writeMixed, writeTableLoad, writeTenfold } from "./captures.ts";
import { LiveRun, Traffic } from "./live.ts";
import { Site } from "./page.ts";
import { median, timeInTurns, timeWiregasm } from "./peers.ts";

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    only: { type: "string", default: "size,routes,mixed,command,tenfold,huge,live" },
    "no-peers": { type: "boolean" },
  },
});
const wanted = (part: string) => values.only.split(",").includes(part);

const RUNS = 5;
/** Ours, and the nearest that Wireshark has. It decodes few attributes, so it is asked only for their types. */
const HEADER_FILTER = ["rtm_dst_len == 64", "netlink-route.rt_dst_len == 64"] as const;
const FILTERS = [
  HEADER_FILTER,
  ["RTA_DST in 14.1.0.0/16", "netlink-route.rta_attr_type == 1"],
  ["RTAX_MTU == 1400", "netlink-route.rta_attr_type == 8"],
  ['IFLA_INFO_KIND == "dummy"', "netlink-route.ifla_attr_type == 18"],
] as const;

const ms = (time: number) => `${time.toFixed(0)} ms`;

function report(what: string, ours: string, peer = ""): void {
  console.log(`| ${what} | ${ours} | ${peer} |`);
}

function compare(what: string, ours: number, peer: string, theirs: number | undefined): void {
  report(
    what,
    ms(ours),
    theirs === undefined ? "" : `${peer} ${ms(theirs)}: ${(theirs / ours).toFixed(1)}x`,
  );
}

function reportTasks(longest: number[]): void {
  const [usual, worst] = [median(longest), Math.max(...longest)].map((time) =>
    time === 0 ? "none of 50 ms" : ms(time),
  );
  report("longest main-thread task", `${usual}, at worst ${worst}`);
}

async function measurePage(
  site: Site,
  name: string,
  file: string,
  { runs = RUNS, peers = !values["no-peers"] } = {},
): Promise<void> {
  const samples = {
    firstRows: [] as number[],
    open: [] as number[],
    filters: FILTERS.map((): number[] => []),
    select: [] as number[],
    tasks: [] as number[],
  };
  for (let run = 1; run <= runs; run++) {
    const visit = await site.visit();
    const empty = await visit.memory();
    const [firstRows = NaN, open = NaN] = await visit.open(file);
    samples.firstRows.push(firstRows);
    samples.open.push(open);
    const count = await visit.count();
    const overhead = ((await visit.memory()) - empty - statSync(file).size) / count;
    for (const [i, [filter]] of FILTERS.entries())
      samples.filters[i]?.push(await visit.filter(filter));
    for (const position of [8, 9, 10]) samples.select.push(await visit.select(position));
    const lastRow = Number(await visit.scroll(".message-list"));
    if (lastRow !== count) throw new Error(`the list scrolled to row ${lastRow} of ${count}`);
    samples.tasks.push(await visit.longestTask());
    if (run === runs) {
      report(
        `**${name}**`,
        `${count.toLocaleString("en-US")} messages, ${(statSync(file).size / 1e6).toFixed(0)} MB`,
      );
      report("memory beyond the file", `${overhead.toFixed(0)} bytes a message`);
      report("sort by length", ms(await visit.sort("Length")));
      report(
        "only filling the file's size in new memory",
        ms(await visit.fillTime(statSync(file).size)),
      );
    }
    await visit.page.close();
  }
  const [open, ...filtered] = peers
    ? await timeWiregasm(
        file,
        FILTERS.map(([, theirs]) => theirs),
      )
    : [];
  report("first rows", ms(median(samples.firstRows)));
  compare("open", median(samples.open), "Wiregasm", open);
  for (const [i, [filter]] of FILTERS.entries())
    compare(`\`${filter}\``, median(samples.filters[i] ?? []), "Wiregasm", filtered[i]);
  report(
    "select a message",
    `${ms(median(samples.select))}, at worst ${ms(Math.max(...samples.select))}`,
  );
  reportTasks(samples.tasks);
}

function measureCommand(name: string, file: string): void {
  const list = [process.execPath, "dist/cli/nlscope.js", "list", file];
  const tshark = ["tshark", "-n", "-r", file];
  const ours = [
    [process.execPath, "bench/floor.js", file],
    [...list, "--count", "--filter", HEADER_FILTER[0]],
    list,
  ];
  const theirs = values["no-peers"] ? [] : [[...tshark, "-Y", HEADER_FILTER[1]], tshark];
  const [floor = NaN, count = NaN, all = NaN, theirCount, theirAll] = timeInTurns(
    [...ours, ...theirs],
    RUNS,
  );
  report(`${name}: only reading and framing, in Node`, ms(floor));
  compare(`${name}: \`list --count --filter\``, count, "tshark", theirCount);
  compare(`${name}: \`list\``, all, "tshark", theirAll);
}

async function measureOneFile(site: Site, file: string): Promise<void> {
  const link = ["dist/cli/nlscope.js", "link", "public/samples/route.txt", "--html", file];
  execFileSync(process.execPath, link, { stdio: "ignore" });
  const times: number[] = [];
  for (let run = 1; run <= RUNS; run++) times.push(await site.routeFromDisk(file));
  report("a route as a page", `${(statSync(file).size / 1000).toFixed(0)} KB`);
  report("from opening that page to its tree", ms(median(times)));
}

async function measureHugeMessage(site: Site, file: string): Promise<void> {
  const [shown, tasks]: [number[], number[]] = [[], []];
  for (let run = 1; run <= RUNS; run++) {
    const visit = await site.visit();
    const [time = NaN] = await visit.open(file, ".field-row");
    shown.push(time);
    await visit.scroll(".field-tree");
    await visit.scroll(".hex-dump");
    tasks.push(await visit.longestTask());
    await visit.page.close();
  }
  report("**one message of 131,000 attributes**", `shown in ${ms(median(shown))}`);
  reportTasks(tasks);
}

const LIVE_RATE = 50_000;

function spread(times: number[]): string {
  const sorted = times.toSorted((a, b) => a - b);
  const nearlyAll = sorted[Math.floor(0.99 * (sorted.length - 1))] ?? NaN;
  return `${ms(median(times))}, 99% within ${ms(nearlyAll)}, at worst ${ms(sorted.at(-1) ?? NaN)}`;
}

async function measureLive(site: Site, file: string): Promise<void> {
  const run = await LiveRun.start(site, new Traffic(file));
  const { visit, traffic } = run;
  const memory = async () =>
    `${(((await visit.memory()) - run.emptyMemory) / 1e6).toFixed(0)} MB for ${traffic.messages.toLocaleString("en-US")} messages in ${(traffic.bytes / 1e6).toFixed(0)} MB`;
  report("**live**", "");
  report(
    "written to on screen, 5 messages a second",
    spread(await run.delays(await run.pour(5, 20))),
  );

  await visit.page.evaluate("longestTask = 0");
  const delays = await run.delays(await run.pour(LIVE_RATE, 60));
  report("written to on screen, 50,000 a second for a minute", spread(delays));
  reportTasks([await visit.longestTask()]);
  report("memory", await memory());

  const pouring = run.pour(LIVE_RATE, 20);
  const selections: number[] = [];
  for (let i = 0; i < 10; i++) {
    await visit.page.waitForTimeout(700);
    selections.push(await run.select());
    await visit.page.getByRole("button", { name: "Follow" }).click();
  }
  report(
    "select a message, as it goes on",
    `${ms(median(selections))}, at worst ${ms(Math.max(...selections))}`,
  );
  report(`\`${HEADER_FILTER[0]}\`, as it goes on`, ms(await visit.filter(HEADER_FILTER[0])));
  await run.delays(await pouring);
  report("memory", await memory());
  await run.stop();
}

const folder = mkdtempSync(path.join(tmpdir(), "nlscope-bench-"));
const site = await Site.start();
try {
  const [given] = positionals;
  const scratch = (name: string) => path.join(folder, name);
  const routes = given ?? scratch("routes");
  if (given === undefined) writeTableLoad(routes);
  writeMixed(scratch("mixed"), statSync(routes).size);
  console.log(
    `${cpus().length} x ${cpus()[0]?.model ?? ""}, Node ${process.version}, Chromium ${site.browser.version()}\n`,
  );
  report("what", "nlscope", "peer");
  report("---", "---", "---");
  if (wanted("size")) {
    report("first load, gzipped", `${((await site.firstLoad()) / 1000).toFixed(0)} KB`);
    await measureOneFile(site, scratch("route.html"));
  }
  if (wanted("routes")) await measurePage(site, "routes", routes);
  if (wanted("mixed")) await measurePage(site, "mixed", scratch("mixed"));
  if (wanted("tenfold")) {
    writeTenfold(scratch("tenfold"), routes);
    await measurePage(site, "routes, ten times over", scratch("tenfold"), {
      runs: 1,
      peers: false,
    });
  }
  if (wanted("huge")) {
    writeHugeMessage(scratch("huge"));
    await measureHugeMessage(site, scratch("huge"));
  }
  if (wanted("live")) await measureLive(site, routes);
  if (wanted("command")) {
    measureCommand("routes", routes);
    measureCommand("mixed", scratch("mixed"));
  }
} finally {
  await site.stop();
  rmSync(folder, { recursive: true });
}
