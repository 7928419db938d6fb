import { useSpecs } from "../stores/specs.ts";
import { onDemand } from "../widgets/on-demand.ts";
import { Segments } from "../widgets/Segments.tsx";
import { SeverityIcon } from "../widgets/SeverityIcon.tsx";
import { showSpecsPage } from "./actions.ts";
import { Disagreements } from "./Disagreements.tsx";
import { Reference } from "./Reference.tsx";
import { SpecList } from "./SpecList.tsx";
import "./specs.css";

const SpecEditor = onDemand(() => import("./SpecEditor.tsx"));

const PAGES = [
  ["list", "Families"],
  ["reference", "Reference"],
] as const;

export default function SpecsPanel() {
  const page = useSpecs((store) => store.page);
  const storageNote = useSpecs((store) => store.storageNote);
  return (
    <>
      {storageNote && (
        <div className="notice warning-wash" role="alert">
          <SeverityIcon severity="warning" />
          <p className="spacer">{storageNote}</p>
          <button className="link" onClick={() => useSpecs.setState({ storageNote: undefined })}>
            OK
          </button>
        </div>
      )}
      {page.name === "editor" ? (
        <SpecEditor key={page.file} page={page} />
      ) : page.name === "disagreements" ? (
        <Disagreements file={page.file} />
      ) : (
        <div className="panel-body">
          <Segments
            label="Page"
            value={page.name}
            options={PAGES}
            onChange={(name) => showSpecsPage({ name })}
          />
          {page.name === "list" ? <SpecList /> : <Reference family={page.family} />}
        </div>
      )}
    </>
  );
}
