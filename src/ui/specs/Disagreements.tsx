// Where the user's specs and the other layers of their families differ.
import { ArrowLeft, Copy } from "lucide-react";
import { useCallback } from "react";
import type { PlacedDisagreement } from "../../core/spec/layers/disagreements.ts";
import { tool } from "../../worker/client.ts";
import { useSpecs } from "../stores/specs.ts";
import { useAnswer } from "../widgets/answer.ts";
import { copy } from "../widgets/clipboard.ts";
import { countText } from "../widgets/format.ts";
import { showSpecsPage } from "./actions.ts";

export function useDisagreements(): PlacedDisagreement[] | undefined {
  const reports = useSpecs((store) => store.reports);
  return useAnswer(
    useCallback(async () => (reports.length > 0 ? tool("specs").disagreements() : []), [reports]),
  );
}

export function DisagreementsLink({ count, file }: { count: number; file?: string }) {
  return (
    <button
      className="link clip disagreements-link"
      onClick={() => showSpecsPage({ name: "disagreements", file })}
    >
      {countText(count, "disagreement")}
    </button>
  );
}

export function Disagreements({ file }: { file?: string }) {
  const found = useDisagreements()?.filter(({ spec }) => spec === (file ?? spec));
  const asText = () => (found ?? []).map(({ printed }) => `${printed}\n`).join("");
  return (
    <>
      <div className="controls editor-bar">
        <button className="button small" onClick={() => showSpecsPage({ name: "list" })}>
          <ArrowLeft /> Families
        </button>
        <strong className="clip">{found && countText(found.length, "disagreement")}</strong>
        <span className="dim spacer clip">{file ?? "on numbers, types and byte orders"}</span>
        <button className="button small" onClick={() => void copy({ text: asText() }, "the list")}>
          <Copy /> Copy
        </button>
      </div>
      <ul className="panel-body disagreements" aria-label="Disagreements">
        {found?.map(({ printed, line, on, text, origin, other, family }) => (
          <li key={printed}>
            <p>{text}.</p>
            <span className="tag">{on}</span>
            <button
              className="link"
              onClick={() => showSpecsPage({ name: "editor", ...origin, family })}
            >
              {origin.file}:{line}
            </button>
            {other && (
              <button
                className="link"
                onClick={() => showSpecsPage({ name: "editor", ...other, family })}
              >
                the other spec's line
              </button>
            )}
          </li>
        ))}
      </ul>
    </>
  );
}
