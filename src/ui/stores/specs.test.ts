import { expect, test } from "vitest";
import { settled } from "../../testing/page/page.ts";
import { paste, ROUTE, routeSpec, shownTitles } from "../../testing/page/screen.ts";
import { editCopy } from "./copies.ts";
import { changeSpecs, freeName, useSpecs } from "./specs.ts";
import { showTab } from "./tabs.ts";

async function write(text) {
  const [before] = useSpecs.getState().specs;
  await changeSpecs({ specs: [{ ...before, file: "mine.yaml", text, enabled: true }] });
  await settled();
}

test("a changed spec decodes the capture and its copies again", async () => {
  await paste(ROUTE);
  await editCopy();
  await write(routeSpec("via"));
  expect(shownTitles()).toContain("MY_VIA");
  showTab("message");
  await settled();
  expect(shownTitles()).toContain("MY_VIA");
});

test("while a spec has an error, its last good text decodes", async () => {
  await paste(ROUTE);
  await write(routeSpec("via"));
  await write(routeSpec("hop").replace("u32", "u33"));
  expect(useSpecs.getState().reports[0].problems[0].severity).toBe("error");
  expect(shownTitles()).toContain("MY_VIA");
});

test("of changes in quick succession the last holds", async () => {
  await paste(ROUTE);
  await Promise.all([write(routeSpec("via")), write(routeSpec("hop"))]);
  expect(shownTitles()).toContain("MY_HOP");
});

test.each([
  ["new.yaml", "", "new.yaml"],
  ["a.yaml", "", "a (3).yaml"],
  ["a.yaml", "before", "a (before 2).yaml"],
  ["new.yml", "before", "new (before).yml"],
])("the free name for %s, labelled '%s', is %s", (file, label, free) => {
  useSpecs.setState({
    specs: ["a.yaml", "a (2).yaml", "a (before).yaml"].map((file) => ({ file })),
  });
  expect(freeName(file, label)).toBe(free);
});
