import { ArrowLeft, Download } from "lucide-react";
import { useCallback, useEffect, useMemo, useRef } from "react";
import type { SpecText } from "../../core/spec/load-text.ts";
import { tool } from "../../worker/client.ts";
import { useCapture } from "../stores/capture.ts";
import { useSpecs, type SpecsPage } from "../stores/specs.ts";
import { useAnswer } from "../widgets/answer.ts";
import { SeverityIcon } from "../widgets/SeverityIcon.tsx";
import { download } from "../widgets/download.ts";
import { addSpecs, changeSpec, copyBundled, showSpecsPage } from "./actions.ts";
import { fold } from "./names.ts";
import { YamlEditor } from "./yaml-editor.ts";

const worker = tool("specs");

function complete(spec: SpecText, cursor: number) {
  const others = useSpecs
    .getState()
    .specs.flatMap(({ file, text, enabled }) =>
      enabled && file !== spec.file ? { file, text } : [],
    );
  return tool("specCompleting").complete(spec, cursor, others);
}

export default function SpecEditor({ page }: { page: Extract<SpecsPage, { name: "editor" }> }) {
  const { file, keys, family } = page;
  const own = useSpecs(({ specs }) => specs.find((spec) => spec.file === file));
  const sent = useCapture((store) => store.info?.shared?.specs);
  const linked = sent?.find((spec) => spec.file === file);
  const bundled = useAnswer(useCallback(() => worker.bundledText(file), [file]));
  const text = own?.text ?? linked?.text ?? bundled;
  const reports = useSpecs((store) => store.reports);
  const problems = useMemo(
    () => reports.find((report) => report.file === file)?.problems ?? [],
    [reports, file],
  );

  const host = useRef<HTMLDivElement>(null);
  const editor = useRef<YamlEditor>(undefined);
  const isOwn = own !== undefined;
  const hasText = text !== undefined;
  useEffect(() => {
    if (!host.current) return;
    const made = new YamlEditor(
      host.current,
      `Spec ${file}`,
      (typed, cursor) => complete({ file, text: typed }, cursor),
      isOwn ? (typed) => void changeSpec(file, { text: typed, edited: true }) : undefined,
    );
    editor.current = made;
    made.focus();
    return () => made.destroy();
  }, [file, isOwn]);
  useEffect(() => editor.current?.show(text ?? ""), [text, file, isOwn]);
  useEffect(
    () => editor.current?.mark(problems.filter(({ origin }) => origin.file === file)),
    [problems, file, isOwn],
  );
  useEffect(() => {
    const made = editor.current;
    if (keys && made && hasText) void made.goToWhenFound(worker.locate(made.text, keys));
  }, [keys, hasText, isOwn]);

  async function makeOwn() {
    if (linked) return addSpecs(sent?.map((spec) => ({ ...spec, edited: true })) ?? []);
    const main = (await worker.bundled())?.find(({ name }) => fold(name) === fold(family))?.path;
    showSpecsPage({ ...page, file: await copyBundled(main ?? file, file) });
  }

  const name = /\.ya?ml$/.test(file) ? file : `${file}.yaml`;
  const isBroken = problems.some(({ severity }) => severity === "error");
  return (
    <>
      <div className="controls editor-bar">
        <button className="button small" onClick={() => showSpecsPage({ name: "list" })}>
          <ArrowLeft /> Families
        </button>
        <strong className="clip">{name}</strong>
        <span className="dim spacer clip">
          {own ? !own.enabled && "turned off" : linked ? "from the link" : "bundled"}
        </span>
        {!own && file !== "netlink" && (
          <button className="button small outlined" onClick={() => void makeOwn()}>
            {linked ? "Save and edit" : "Edit a copy"}
          </button>
        )}
        <button
          className="button small"
          aria-label="Download"
          title="Download"
          onClick={() => download(editor.current?.text ?? "", name.split("/").at(-1) ?? name)}
        >
          <Download />
        </button>
      </div>
      <div ref={host} className="yaml-editor" />
      {own && (
        <div className="problems" role="status" aria-label="Problems">
          {problems.length === 0 && <p className="dim">No problems.</p>}
          {isBroken && (
            <p className="dim">
              {own.goodText === undefined
                ? "This spec is not in use until its errors are mended."
                : "The last good version keeps decoding."}
            </p>
          )}
          {problems.map((problem, i) => (
            <button
              key={i}
              onClick={() =>
                problem.origin.file === file
                  ? editor.current?.goTo(problem)
                  : showSpecsPage({ name: "editor", ...problem.origin })
              }
            >
              <SeverityIcon severity={problem.severity} />
              <code className="dim">
                {problem.origin.file !== file && `${problem.origin.file}:`}
                {problem.line}:{problem.column}
              </code>{" "}
              <span>{problem.text}</span>
            </button>
          ))}
        </div>
      )}
    </>
  );
}
