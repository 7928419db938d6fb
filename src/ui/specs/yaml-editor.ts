// CodeMirror, set up for specs.
import { defaultKeymap, history, historyKeymap } from "@codemirror/commands";
import { yaml } from "@codemirror/lang-yaml";
import { bracketMatching, HighlightStyle, syntaxHighlighting } from "@codemirror/language";
import { setDiagnostics } from "@codemirror/lint";
import { searchKeymap } from "@codemirror/search";
import { EditorState, Transaction } from "@codemirror/state";
import { EditorView, highlightActiveLine, keymap, lineNumbers } from "@codemirror/view";
import { tags } from "@lezer/highlight";
import type { Place, PlacedProblem, Position } from "../../core/spec/problem.ts";
import { specCompletion, type Completer } from "./spec-completion.ts";

const TYPING_PAUSE_MS = 200;

const look = EditorView.theme({
  "&": { height: "100%", fontSize: "12px" },
  "&.cm-focused": { outline: "none" },
  ".cm-scroller": { fontFamily: "var(--mono)", lineHeight: "1.6" },
  ".cm-content": { caretColor: "var(--ink)" },
  // A wrapped line must not look like a key at the top level.
  ".cm-line": { paddingLeft: "calc(10ch + 6px)", textIndent: "-10ch" },
  ".cm-gutters": { border: "0", background: "var(--ground)", color: "var(--dim)" },
  ".cm-activeLine": { background: "var(--accent-wash)" },
  ".cm-tooltip, .cm-panels": {
    border: "1px solid var(--line)",
    background: "var(--floating)",
    color: "var(--ink)",
  },
  ".cm-button, .cm-textfield": { background: "var(--ground)", color: "var(--ink)" },
});

const colours = HighlightStyle.define([
  { tag: tags.propertyName, color: "var(--accent)" },
  { tag: [tags.comment, tags.punctuation, tags.bracket], color: "var(--dim)" },
]);

export class YamlEditor {
  private readonly view: EditorView;
  private timer: number | undefined;

  /** Without `onChange` it is read-only. */
  constructor(
    host: HTMLElement,
    label: string,
    complete: Completer,
    private readonly onChange?: (text: string) => void,
  ) {
    // In a shadow root CodeMirror's styles need no inline style element, which the page's policy forbids.
    const root = host.shadowRoot ?? host.attachShadow({ mode: "open" });
    this.view = new EditorView({
      parent: root,
      root,
      extensions: [
        [
          lineNumbers(),
          highlightActiveLine(),
          bracketMatching(),
          history(),
          yaml(),
          syntaxHighlighting(colours),
          look,
          EditorView.lineWrapping,
        ],
        onChange ? specCompletion(complete) : [],
        keymap.of([...defaultKeymap, ...historyKeymap, ...searchKeymap]),
        EditorState.readOnly.of(!onChange),
        EditorView.contentAttributes.of({ "aria-label": label, tabindex: "0" }),
        EditorView.updateListener.of(({ docChanged, transactions }) => {
          if (!docChanged || transactions.some((change) => change.annotation(Transaction.remote)))
            return;
          clearTimeout(this.timer);
          this.timer = window.setTimeout(() => this.flush(), TYPING_PAUSE_MS);
        }),
        EditorView.domEventHandlers({
          blur: () => this.flush(),
          // The page takes a dropped file, so its text is not inserted too.
          drop: ({ dataTransfer }) => Boolean(dataTransfer?.files.length),
        }),
      ],
    });
  }

  get text(): string {
    return this.view.state.doc.toString();
  }

  /** Shows a text that came from elsewhere, unless the user is typing a newer one. */
  show(text: string): void {
    if (this.timer !== undefined || text === this.text) return;
    const annotations = [Transaction.remote.of(true), Transaction.addToHistory.of(false)];
    this.view.dispatch({
      changes: { from: 0, to: this.view.state.doc.length, insert: text },
      annotations,
    });
  }

  mark(problems: PlacedProblem[]): void {
    const diagnostics = problems.map((problem) => ({
      from: this.offset(problem),
      to: Math.max(this.offset(problem), this.offset(problem.end)),
      severity: problem.severity,
      message: problem.text,
    }));
    this.view.dispatch(setDiagnostics(this.view.state, diagnostics));
  }

  goTo(place: Place): void {
    const anchor = this.offset(place);
    this.view.dispatch({
      selection: { anchor },
      effects: EditorView.scrollIntoView(anchor, { y: "center" }),
    });
    this.view.focus();
  }

  /** Goes to a place that is still being looked for, unless the user moves the cursor first. */
  async goToWhenFound(found: Promise<Place | undefined>): Promise<void> {
    const { selection } = this.view.state;
    const place = await found;
    if (place && this.view.state.selection.eq(selection)) this.goTo(place);
  }

  focus(): void {
    this.view.focus();
  }

  destroy(): void {
    this.flush();
    this.view.destroy();
  }

  private flush(): void {
    if (this.timer === undefined) return;
    clearTimeout(this.timer);
    this.timer = undefined;
    this.onChange?.(this.text);
  }

  private offset({ line, column }: Position): number {
    const { doc } = this.view.state;
    const { from, to } = doc.line(Math.max(1, Math.min(line, doc.lines)));
    return Math.min(from + column - 1, to);
  }
}
