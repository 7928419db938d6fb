import { useCallback, type CSSProperties } from "react";
import { tool } from "../../worker/client.ts";
import { asValue, narrowBy } from "../filter/combine.ts";
import { watchGrowth } from "../stores/growth.ts";
import { useList } from "../stores/list.ts";
import { useAnswer } from "../widgets/answer.ts";
import { numberText } from "../widgets/format.ts";
import "./overview.css";

const TITLES = [
  ["errno", "Errors"],
  ["family", "Families"],
  ["operation", "Operations"],
] as const;

export default function CountsPanel() {
  const list = useList((store) => store.list?.generation);
  const counts = useAnswer(
    useCallback(
      async () => (list === undefined ? undefined : tool("tallying").counts(list)),
      [list],
    ),
    watchGrowth,
  );
  if (!counts) return null;
  return (
    <div className="panel-body">
      {TITLES.filter(([key]) => counts[key].length > 0).map(([key, title]) => (
        <section key={key}>
          <h3>{title}</h3>
          <ul className="counts">
            {counts[key].map(({ name, count }) => (
              <li key={name}>
                <button
                  style={{ "--share": count / (counts[key][0]?.count ?? 1) } as CSSProperties}
                  title={`Show only ${name}`}
                  onClick={() => narrowBy(`${key} == ${asValue(name)}`)}
                >
                  <span className={key === "errno" ? "clip error" : "clip"}>{name}</span>{" "}
                  <span className="dim">{numberText(count)}</span>
                </button>
              </li>
            ))}
          </ul>
        </section>
      ))}
      {counts.family.length + counts.operation.length === 0 && (
        <p className="nothing">There is nothing to count.</p>
      )}
    </div>
  );
}
