import { ChevronDown, Ellipsis, FilePlus, FolderOpen, Plus } from "lucide-react";
import type { ReactNode } from "react";
import type { SpecReport } from "../../core/spec/load-set.ts";
import { tool } from "../../worker/client.ts";
import type { BundledFamily } from "../../worker/tools/specs.ts";
import { pickFiles } from "../start/choose-file.ts";
import { useCapture } from "../stores/capture.ts";
import { useSpecs, type OwnSpec } from "../stores/specs.ts";
import { useAnswer } from "../widgets/answer.ts";
import { countText } from "../widgets/format.ts";
import { menuButton, type MenuEntry } from "../widgets/menu.ts";
import { Segments } from "../widgets/Segments.tsx";
import { download } from "../widgets/download.ts";
import {
  addSpecFiles,
  addSpecFolder,
  addSpecs,
  assign,
  changeSpec,
  enableBundled,
  placeSpecs,
  removeSpecs,
  showSpecsPage,
  writeSpec,
} from "./actions.ts";
import { DisagreementsLink, useDisagreements } from "./Disagreements.tsx";
import { baseName, fold } from "./names.ts";

const askBundled = () => tool("specs").bundled();
const YAML = { accept: ".yaml,.yml,.txt" };

export function SpecList() {
  const { specs, reports, disabledBundled } = useSpecs();
  const sent = useCapture((store) => store.info?.shared?.specs) ?? [];
  const bundled = useAnswer(askBundled) ?? [];
  const disagreements = useDisagreements() ?? [];
  const reportOf = ({ file }: OwnSpec) => reports.find((report) => report.file === file);
  return (
    <>
      {sent.length > 0 && (
        <section>
          <h3>From this link, for this view only</h3>
          <ul className="spec-list">
            {sent.map(({ file }) => (
              <li key={file}>
                <button className="link" onClick={() => showSpecsPage({ name: "editor", file })}>
                  {file}
                </button>
              </li>
            ))}
          </ul>
          <button
            className="button outlined"
            onClick={() => void addSpecs(sent.map((spec) => ({ ...spec, edited: true })))}
          >
            Save to your specs
          </button>
        </section>
      )}
      <section>
        <h3>Your specs</h3>
        <div className="controls">
          <button
            className="button outlined"
            onClick={() => pickFiles({ ...YAML, multiple: true }, addSpecFiles)}
          >
            <FilePlus /> Add files
          </button>
          <button
            className="button outlined"
            onClick={() => pickFiles({ webkitdirectory: true }, addSpecFolder)}
          >
            <FolderOpen /> Add a folder
          </button>
          <button className="button outlined" onClick={() => void writeSpec()}>
            <Plus /> Write or paste one
          </button>
          {specs.length > 2 && (
            <button className="button" {...menuButton(() => actionsForAll(specs))}>
              All <ChevronDown />
            </button>
          )}
        </div>
        <p className="dim hint">
          {specs.length === 0
            ? "YAML in the kernel's format, such as its Documentation/netlink/specs. They stay in this browser."
            : "A spec before the bundled ones wins wherever it speaks. One behind them only fills their gaps."}{" "}
          {disagreements.length > 0 && <DisagreementsLink count={disagreements.length} />}
        </p>
        <ul className="spec-list" aria-label="Your specs">
          {specs.map((spec) => (
            <Own
              key={spec.file}
              spec={spec}
              report={reportOf(spec)}
              disagreements={disagreements.filter((one) => one.spec === spec.file).length}
            />
          ))}
        </ul>
      </section>
      <section>
        <h3>Bundled</h3>
        <ul className="spec-list" aria-label="Bundled specs">
          {bundled.map((family) => (
            <Bundled
              key={family.name}
              family={family}
              enabled={!disabledBundled.includes(family.name)}
              cover={specs.find(
                (spec) =>
                  spec.enabled &&
                  !spec.isFallback &&
                  reportOf(spec)?.loaded &&
                  fold(reportOf(spec)?.name) === fold(family.name),
              )}
            />
          ))}
        </ul>
      </section>
    </>
  );
}

const actionsForAll = (specs: OwnSpec[]): MenuEntry[] => [
  { label: "Put all behind the bundled ones", run: () => void placeSpecs(specs, true) },
  { label: "Put all before the bundled ones", run: () => void placeSpecs(specs, false) },
  { label: "Remove all", run: () => removeSpecs(specs) },
];

const PLACES = [
  [false, "Before"],
  [true, "Behind"],
] as const;

interface RowProps {
  name: string;
  enabled: boolean;
  onEnable: (enabled: boolean) => void;
  onOpen: () => void;
  entries: () => MenuEntry[];
  /** Stands at the row's end. */
  control?: ReactNode;
  children: ReactNode;
}

function Row({ name, enabled, onEnable, onOpen, entries, control, children }: RowProps) {
  return (
    <li className="option">
      <input
        type="checkbox"
        aria-label={`Use ${name}`}
        checked={enabled}
        onChange={({ target }) => onEnable(target.checked)}
      />
      <button className="link clip" onClick={onOpen}>
        {name}
      </button>
      {children}
      <span className="spacer" />
      {control}
      <button className="button small" aria-label={`Actions for ${name}`} {...menuButton(entries)}>
        <Ellipsis />
      </button>
    </li>
  );
}

function assignments(name: string): MenuEntry[] {
  const used =
    useCapture
      .getState()
      .info?.bindings.filter(({ messages, origin }) => messages > 0 && origin !== "fixed") ?? [];
  const entries = [...new Map(used.map((binding) => [binding.id, binding])).values()].map(
    ({ id, name: current }) => ({
      label: `${id} (${current ?? "unknown"})`,
      checked: fold(current) === fold(name),
      run: () => void assign(name, id),
    }),
  );
  return entries.length > 0 ? [{ label: "Assign to a generic id", entries }] : [];
}

function Own({
  spec,
  report,
  disagreements,
}: {
  spec: OwnSpec;
  report?: SpecReport;
  disagreements: number;
}) {
  const { file, text, enabled, goodText, isFallback = false } = spec;
  const count = (severity: string) =>
    report?.problems.filter((problem) => problem.severity === severity).length ?? 0;
  const family = report?.loaded && enabled ? report.name : undefined;
  const entries = (): MenuEntry[] => [
    ...(family
      ? [
          { label: "Reference", run: () => showSpecsPage({ name: "reference", family }) },
          ...assignments(family),
        ]
      : []),
    {
      label: "Replace with a file…",
      run: () => pickFiles(YAML, (files) => addSpecFiles(files, { as: file })),
    },
    { label: "Download", run: () => download(text, baseName(file)) },
    { label: "Remove", run: () => removeSpecs([spec]) },
  ];
  return (
    <Row
      name={file}
      enabled={enabled}
      entries={entries}
      onEnable={(on) => void changeSpec(file, { enabled: on })}
      onOpen={() => showSpecsPage({ name: "editor", file })}
      control={
        report?.kind === "family" && (
          <Segments
            label={`Place of ${file}`}
            value={isFallback}
            options={PLACES}
            onChange={(behind) => void placeSpecs([spec], behind)}
          />
        )
      }
    >
      <span className="dim clip">
        {report?.kind === "part"
          ? "imported part"
          : fold(`${report?.name}.yaml`) !== fold(baseName(file)) && report?.name}
      </span>
      {disagreements > 0 && <DisagreementsLink count={disagreements} file={file} />}
      {count("error") > 0 ? (
        <span className="error clip">
          {countText(count("error"), "error")}
          {goodText !== undefined && enabled && "; its last good version decodes"}
        </span>
      ) : (
        count("warning") > 0 && (
          <span className="warning">{countText(count("warning"), "warning")}</span>
        )
      )}
    </Row>
  );
}

function Bundled({
  family: { name, protocol, path },
  enabled,
  cover,
}: {
  family: BundledFamily;
  enabled: boolean;
  /** The user's spec that stands before it. */
  cover?: OwnSpec;
}) {
  const entries = (): MenuEntry[] => [
    {
      label: "Show its YAML",
      run: () => showSpecsPage({ name: "editor", file: path, family: name }),
    },
    ...(protocol === "generic" ? assignments(name) : []),
    {
      label: "Download",
      run: () =>
        void tool("specs")
          .bundledText(path)
          .then((text) => download(text ?? "", `${baseName(path)}.yaml`)),
    },
  ];
  return (
    <Row
      name={name}
      enabled={enabled}
      entries={entries}
      onEnable={(on) => enableBundled(name, on)}
      onOpen={() => showSpecsPage({ name: "reference", family: name })}
    >
      <span className="dim">{protocol}</span>
      {cover && enabled && <span className="tag clip">behind {cover.file}</span>}
    </Row>
  );
}
