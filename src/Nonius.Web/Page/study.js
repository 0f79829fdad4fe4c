// The Study tab: the open study as text or as a table, and beside it the live report.
import { call } from '/api.js';
import { el, useStyles } from '/dom.js';
import { fileControls } from '/study-files.js';
import { liveReport } from '/study-report.js';
import { textView } from '/study-text.js';

export async function mount(section) {
  useStyles('/study.css');
  const words = (await call('GET', '/api/words')).data;
  const notice = el('p', { class: 'study-notice', role: 'status' });
  const tell = message => { notice.textContent = message; };
  const { controls: files, notices } = await fileControls(words.template, tell);

  const text = textView(words);
  const table = el('div', { class: 'study-table' });
  const views = [
    { name: 'Text', element: text.element },
    { name: 'Table', element: table },
  ].map(view => ({ ...view, button: el('button', { type: 'button', onclick: () => show(view.name) }, view.name) }));
  let tableMounted;

  function show(name) {
    for (const view of views) {
      view.element.hidden = view.name !== name;
      view.button.setAttribute('aria-pressed', view.name === name);
    }
    if (name === 'Table') tableMounted ??= import('/table.js').then(module => module.mount(table));
  }

  const problems = el('div', { class: 'study-problems', 'aria-live': 'polite' });
  function showProblems(found) {
    text.underline(found);
    const jump = problem => {
      show('Text');
      text.select(problem);
    };
    problems.replaceChildren(found.length ? el('ul', { 'aria-label': 'Errors' }, found.map(one => problemItem(one, jump))) : '');
  }

  const report = liveReport(showProblems);
  show('Text');
  section.append(
    el('div', { class: 'toolbar study-toolbar' }, ...files, notice, report.downloads),
    ...notices,
    el('div', { class: 'split study' },
      el('div', { class: 'study-source' },
        el('div', { class: 'study-views', role: 'group', 'aria-label': 'View' }, ...views.map(view => view.button)),
        text.element, table, problems),
      report.element));
}

function problemItem(problem, jump) {
  const line = problem.line ? `line ${problem.line}` : '';
  const place = problem.inText
    ? el('button', { type: 'button', onclick: () => jump(problem) }, `Line ${problem.line}`)
    : problem.source ? `${[problem.source, line].filter(Boolean).join(', ')}:` : '';
  return el('li', {}, place, ' ', problem.message, ' ', el('span', { class: 'hint' }, problem.hint ?? ''));
}
