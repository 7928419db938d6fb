// Adding, changing and removing the user's specs.
import type { DraftTarget } from "../../core/spec-draft/draft-spec.ts";
import { tool } from "../../worker/client.ts";
import { override, reportFailure, useCapture } from "../stores/capture.ts";
import { showPanel } from "../stores/panel.ts";
import { changeSpecs, freeName, useSpecs, type OwnSpec, type SpecsPage } from "../stores/specs.ts";
import { toast } from "../stores/toast.ts";
import { countText } from "../widgets/format.ts";

const worker = tool("specs");
const { getState, setState } = useSpecs;

type SpecText = Pick<OwnSpec, "file" | "text" | "edited" | "isFallback">;

const STARTER = `name: my-family # as the kernel registers it
protocol: genetlink
doc: Paste a spec over this one, or fill it in. The capture decodes as you type.

attribute-sets:
  - name: main
    attributes:
      - { name: id, type: u32 }
      - { name: name, type: string }

operations:
  list:
    - name: get
      attribute-set: main
      do: { request: { attributes: [id] }, reply: { attributes: [id, name] } }
`;

export function showSpecsPage(page: SpecsPage): void {
  setState({ page });
  showPanel("specs");
}

/** A text takes the place of one with its name. One that was edited here is kept beside it, turned off. */
export function addSpecs(texts: SpecText[]): Promise<void> {
  const others = getState().specs.flatMap((spec) => {
    const newer = texts.find(({ file }) => file === spec.file);
    if (!newer) return spec;
    return spec.edited && newer.text !== spec.text
      ? { ...spec, file: freeName(spec.file, "before"), enabled: false }
      : [];
  });
  return changeSpecs({ specs: [...texts.map((text) => ({ ...text, enabled: true })), ...others] });
}

/** A folder is mostly a kernel's, whose specs should only add to the bundled ones. */
export const addSpecFolder = (files: File[]): Promise<void> =>
  addSpecFiles(
    files.filter(({ name }) => /\.ya?ml$/i.test(name)),
    { isFallback: true },
  );

/** `as` is the spec that one file is to replace. One that comes again keeps the place that it was given. */
export async function addSpecFiles(
  files: File[],
  { as, isFallback }: { as?: string; isFallback?: boolean } = {},
): Promise<void> {
  const texts: SpecText[] = [];
  for (const file of files.toSorted((a, b) => a.name.localeCompare(b.name))) {
    const read = await worker.readFile(file);
    // The folder's own name is no part of what its specs import.
    const name = as ?? (file.webkitRelativePath.replace(/^[^/]*\//, "") || file.name);
    const place = getState().specs.find((spec) => spec.file === name)?.isFallback ?? isFallback;
    if (typeof read === "string") texts.push({ file: name, text: read, isFallback: place });
    else if (read) reportFailure(read.failure, name);
  }
  if (files.length === 0) toast("That folder holds no .yaml files.");
  if (texts.length === 0) return;
  showSpecsPage({ name: "list" });
  await addSpecs(texts);
  const added = `Added ${countText(texts.length, "spec")}`;
  const covering = texts.filter(
    ({ file, isFallback }) =>
      !isFallback &&
      getState().reports.some(
        (report) => report.file === file && report.loaded && report.hasBundled,
      ),
  );
  if (covering.length === 0) toast(isFallback ? `${added} behind the bundled ones` : added);
  else
    toast(
      `${added}. ${covering.length === 1 ? "One stands" : `${covering.length} stand`} before a bundled family.`,
      {
        label: "Put behind",
        run: () => void placeSpecs(covering, true),
      },
    );
}

export function placeSpecs(moved: readonly SpecText[], isFallback: boolean): Promise<void> {
  return changeSpecs({
    specs: getState().specs.map((spec) =>
      moved.some(({ file }) => file === spec.file) ? { ...spec, isFallback } : spec,
    ),
  });
}

/** Adds a spec that exists nowhere else, and opens it in the editor. */
export async function writeSpec(text = STARTER): Promise<void> {
  const file = freeName(`${/^name:\s*["']?([\w-]+)/m.exec(text)?.[1] ?? "pasted"}.yaml`);
  const added = addSpecs([{ file, text, edited: true }]);
  showSpecsPage({ name: "editor", file });
  await added;
}

export async function takePasteAsSpec(): Promise<void> {
  const { text, source } = useCapture.getState();
  useCapture.setState({
    failure: undefined,
    text: typeof source?.content === "string" && !source.name ? source.content : "",
  });
  await writeSpec(text);
}

export async function draftSpecFor(target: DraftTarget): Promise<void> {
  const generation = useCapture.getState().info?.generation;
  const draft = generation === undefined ? undefined : await worker.draft(generation, target);
  if (!draft) return;
  if ("failure" in draft) {
    reportFailure(draft.failure);
    return;
  }
  await writeSpec(draft.text);
  if (draft.assignTo !== undefined) await assign(draft.name, draft.assignTo);
}

export function assign(name: string, id: number): Promise<void> {
  return override({ families: { ...useCapture.getState().options.families, [id]: name } });
}

export async function changeSpec(file: string, change: Partial<OwnSpec>): Promise<void> {
  const nameOf = () =>
    getState().reports.find((report) => report.file === file && report.loaded)?.name;
  const before = nameOf() ?? lastNames.get(file);
  await changeSpecs({
    specs: getState().specs.map((spec) =>
      spec.file === file ? { ...spec, ...change, passing: undefined } : spec,
    ),
  });
  const after = nameOf();
  lastNames.set(file, after ?? before);
  // An id that was assigned to the family stays with it when it is renamed.
  for (const [id, name] of Object.entries(useCapture.getState().options.families ?? {}))
    if (after !== undefined && name === before && after !== before) await assign(after, Number(id));
}

const lastNames = new Map<string, string | undefined>();

export function removeSpecs(removed: OwnSpec[]): void {
  void changeSpecs({
    specs: getState().specs.filter((spec) => !removed.some(({ file }) => file === spec.file)),
  });
  const undo = () =>
    void changeSpecs({
      specs: [
        ...getState().specs,
        ...removed.map((spec) => ({ ...spec, file: freeName(spec.file) })),
      ],
    });
  toast(
    `Removed ${removed.length === 1 ? (removed[0]?.file ?? "") : countText(removed.length, "spec")}`,
    { label: "Undo", run: undo },
  );
}

export function enableBundled(name: string, enabled: boolean): void {
  const others = getState().disabledBundled.filter((other) => other !== name);
  void changeSpecs({ disabledBundled: enabled ? others : [...others, name] });
}

/**
 * Makes a bundled file the user's own, which then stands before it, and gives the copy's name. A part needs
 * its family's file too. The kernel's specs have the same names, so a copy may need a folder.
 */
export async function copyBundled(main: string, path: string): Promise<string> {
  const specAt = (file: string) => getState().specs.find((spec) => spec.file === file);
  const namesake = specAt(`${main}.yaml`);
  const importsIt = path !== main && namesake?.text.includes(path);
  const folder = !namesake || importsIt ? "" : "bundled/";
  const texts: SpecText[] = [];
  for (const one of new Set([main, path])) {
    const [file, text] = [`${folder}${one}.yaml`, await worker.bundledText(one)];
    if (text !== undefined && !specAt(file)) texts.push({ file, text });
  }
  await addSpecs(texts);
  return `${folder}${path}.yaml`;
}
