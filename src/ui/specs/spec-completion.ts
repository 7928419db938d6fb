// The editor's list of completions, and its keys.
import {
  acceptCompletion,
  autocompletion,
  completionStatus,
  currentCompletions,
  selectedCompletionIndex,
  setSelectedCompletion,
  type CompletionContext,
  type CompletionResult,
} from "@codemirror/autocomplete";
import { Prec, type Extension } from "@codemirror/state";
import { EditorView, keymap } from "@codemirror/view";
import type { SpecCompletion } from "../../core/spec/completion/complete.ts";

export type Completer = (text: string, cursor: number) => Promise<SpecCompletion | undefined>;

/** What a value is offered after, before its first letter is typed. */
const BEFORE_A_VALUE = /(: |, |[[{.=&?!#^])$/;

const look = EditorView.theme({
  ".cm-tooltip.cm-tooltip-autocomplete": {
    borderRadius: "6px",
    boxShadow: "var(--shadow)",
    overflow: "hidden",
  },
  ".cm-tooltip.cm-tooltip-autocomplete > ul": {
    maxWidth: "min(520px, 92vw)",
    maxHeight: "18em",
    fontFamily: "var(--mono)",
  },
  ".cm-tooltip.cm-tooltip-autocomplete > ul > li": { padding: "3px 8px", lineHeight: "1.4" },
  ".cm-tooltip.cm-tooltip-autocomplete > ul > li[aria-selected]": {
    background: "var(--accent-wash)",
    color: "var(--ink)",
  },
  ".cm-completionMatchedText": {
    color: "var(--accent)",
    fontWeight: "600",
    textDecoration: "none",
  },
  ".cm-completionDetail": {
    marginLeft: "12px",
    color: "var(--dim)",
    fontFamily: "var(--sans)",
    fontStyle: "normal",
  },
});

async function suggest(
  complete: Completer,
  { state, pos, explicit }: CompletionContext,
): Promise<CompletionResult | null> {
  const found = await complete(state.doc.toString(), pos);
  if (!found) return null;
  const { start, end, isKey, suggestions } = found;
  const typed = state.sliceDoc(start, pos);
  // A list that stayed open on a finished word would take the arrow keys.
  const isFinished = (word: string) => {
    const longer = suggestions.filter(({ text }) => text.startsWith(word));
    return !explicit && longer.length === 1 && longer[0]?.text === word;
  };
  const isWanted = typed !== "" || (!isKey && BEFORE_A_VALUE.test(state.sliceDoc(pos - 2, pos)));
  if (!explicit && (!isWanted || isFinished(typed))) return null;
  return {
    from: start,
    to: end,
    validFor: (word) => /^[\w/-]*$/.test(word) && !isFinished(word),
    options: suggestions.map(({ text, detail, insert }, i) => ({
      label: text,
      detail,
      apply: insert,
      type: isKey ? "key" : "value",
      sortText: String(i).padStart(6, "0"),
    })),
  };
}

function acceptFirst(view: EditorView): boolean {
  if (currentCompletions(view.state).length === 0) return false;
  if (selectedCompletionIndex(view.state) === null)
    view.dispatch({ effects: setSelectedCompletion(0) });
  return acceptCompletion(view);
}

/**
 * A list that opens by itself has nothing selected, so Enter still starts a line, and Tab takes
 * the first. One that was asked for with Ctrl+Space has its first selected.
 */
export function specCompletion(complete: Completer): Extension {
  let wasAsked = false;
  return [
    autocompletion({
      override: [
        (context) => {
          wasAsked = context.explicit;
          return suggest(complete, context);
        },
      ],
      selectOnOpen: false,
      icons: false,
      interactionDelay: 0,
      activateOnCompletion: ({ type }) => type === "key",
    }),
    EditorView.updateListener.of(({ view, state }) => {
      const isOpen = completionStatus(state) === "active" && currentCompletions(state).length > 0;
      if (wasAsked && isOpen && selectedCompletionIndex(state) === null)
        view.dispatch({ effects: setSelectedCompletion(0) });
    }),
    Prec.high(keymap.of([{ key: "Tab", run: acceptFirst }])),
    look,
  ];
}
