// The report of the open study, which follows every edit.
import { latest, saveReport, showResult } from '/api.js';
import { diskWatch } from '/disk-watch.js';
import { el } from '/dom.js';
import { finishEdits } from '/edit-queue.js';
import { store } from '/store.js';

const typingPauseMs = 50;

export function liveReport(showProblems) {
  const analyze = latest();
  const watch = diskWatch(() => changed('disk'));
  const banner = el('p', { class: 'study-banner', role: 'status' });
  const report = el('div', { class: 'study-figures' });
  const element = el('div', { class: 'study-report', role: 'region', 'aria-label': 'Report' }, banner, report);
  const buttons = [downloadButton('Download HTML', 'html'), downloadButton('Download workbook', 'xlsx')];
  let timer, shown, running = 0, isDragged = false;

  function downloadButton(label, format) {
    const stem = () => store.name.split('/').pop().replace(/\.ya?ml$/i, '');
    const onclick = () =>
      finishEdits().then(() => saveReport('/api/analyze', { name: store.name, text: store.text }, format, stem()));
    return el('button', { type: 'button', onclick }, label);
  }

  async function run() {
    const { name, text } = store;
    running++;
    const response = await analyze('POST', '/api/analyze', { name, text });
    running--;
    // An answer about an older text would put its underlines on the wrong one. In a drag it is a frame on the way.
    const isCurrent = name === store.name && text === store.text;
    if (!response || !(isCurrent || isDragged)) return;
    if (response.ok && response.data.html !== shown) {
      shown = response.data.html;
      showResult(report, response);
    }
    if (!isCurrent) return run();
    if (response.ok) watch(response.data.read);
    element.setAttribute('aria-busy', false);
    element.classList.toggle('stale', !response.ok);
    banner.textContent = response.ok ? '' : excuse(response);
    for (const button of buttons) button.disabled = !response.ok;
    const problems = response.ok ? [] : response.data.problems;
    showProblems(problems.map(problem => ({ ...problem, inText: problem.source === name && problem.start != null })));
  }

  function excuse(response) {
    const cause = response.status === 422 ? 'the study has errors' : 'the study could not be analysed';
    return shown ? `Out of date: ${cause}. Do not use these figures.` : `No report: ${cause}.`;
  }

  function changed(origin) {
    if (origin === 'open') {
      shown = undefined;
      report.replaceChildren();
      banner.textContent = '';
    }
    element.setAttribute('aria-busy', true);
    // Only typing waits for a pause. A drag lets each run finish, or a fast one would cancel them all.
    clearTimeout(timer);
    isDragged = origin === 'table' && document.activeElement?.type === 'range';
    if (isDragged && matchMedia('(min-width: 900px)').matches)
      report.querySelector('.bin')?.closest('figure').scrollIntoView({ block: 'nearest' });
    if (!(isDragged && running > 0)) timer = setTimeout(run, origin === 'text' ? typingPauseMs : 0);
  }

  store.subscribe(changed);
  // A file that the study imports or draws from may have been edited in another program.
  addEventListener('focus', run);
  changed('open');
  return { element, downloads: el('div', { class: 'study-downloads' }, ...buttons) };
}
