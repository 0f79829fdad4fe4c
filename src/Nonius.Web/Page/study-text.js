// The study as text, in CodeMirror. Tab is left to move the focus, so that the keyboard is never trapped.
import {
  autocompletion, basicSetup, classHighlighter, Decoration, EditorState, EditorView, MatchDecorator, setDiagnostics,
  syntaxHighlighting, ViewPlugin, yaml,
} from '/codemirror.js';
import { el } from '/dom.js';
import { store } from '/store.js';
import { completions } from '/study-completion.js';

// To YAML, a size or a formula is one plain string.
const numberMarks = new MatchDecorator({
  regexp: /(?<![\p{L}\d_])[±+-]?\d+(\.\d+)?(e[+-]?\d+)?/gu,
  decoration: Decoration.mark({ class: 'tok-number' }),
});
const numbers = ViewPlugin.define(view => ({
  marks: numberMarks.createDeco(view),
  update(update) { this.marks = numberMarks.updateDeco(update, this.marks); },
}), { decorations: plugin => plugin.marks });

export function textView(words) {
  let following = false;
  const extensions = [
    basicSetup,
    yaml(),
    syntaxHighlighting(classHighlighter),
    numbers,
    autocompletion({ override: [completions(words)], icons: false, selectOnOpen: false }),
    EditorView.lineWrapping,
    EditorView.contentAttributes.of({ 'aria-label': 'Study text', 'aria-describedby': 'study-keys', tabindex: '0' }),
    EditorView.updateListener.of(update => {
      if (update.docChanged && !following) store.set({ text: update.state.doc.toString() }, 'text');
    }),
  ];
  const freshState = () => EditorState.create({ doc: store.text, extensions });
  const view = new EditorView({ state: freshState() });

  store.subscribe(origin => {
    if (origin === 'text') return;
    following = true;
    // Another file starts another history: undo must not bring one file's text into the next.
    if (origin === 'open') view.setState(freshState());
    else view.dispatch({ changes: difference(view.state.doc.toString(), store.text) });
    following = false;
  });

  function range({ start, length }) {
    const end = view.state.doc.length;
    return { from: Math.min(start, end), to: Math.min(start + (length ?? 0), end) };
  }

  const keys = 'Ctrl+Space offers words, ↓ and Enter take one, Ctrl+] indents, F8 goes to the next error, Ctrl+S saves.';
  return {
    element: el('div', { class: 'study-text' }, view.dom, el('p', { class: 'hint', id: 'study-keys' }, keys)),
    underline(problems) {
      view.dispatch(setDiagnostics(view.state, problems.filter(problem => problem.inText).map(problem =>
        ({ ...range(problem), severity: 'error', message: [problem.message, problem.hint].filter(Boolean).join('\n') }))));
    },
    select(problem) {
      const { from, to } = range(problem);
      view.dispatch({ selection: { anchor: from, head: to }, scrollIntoView: true });
      view.focus();
    },
  };
}

// The one replacement that turns a text into another, so that the cursor and folds elsewhere stay.
function difference(before, after) {
  const shorter = Math.min(before.length, after.length);
  let head = 0, tail = 0;
  while (head < shorter && before[head] === after[head]) head++;
  while (tail < shorter - head && before.at(-1 - tail) === after.at(-1 - tail)) tail++;
  return { from: head, to: before.length - tail, insert: after.slice(head, after.length - tail) };
}
