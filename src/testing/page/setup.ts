// Runs before each test file of ui/stores.
import "./browser.ts";
import { beforeEach, vi } from "vitest";
import { openNewTab } from "./page.ts";

vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout"] });
beforeEach(openNewTab);
