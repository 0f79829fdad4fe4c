// The dialog for rows from a spreadsheet. Rows are taken only as they were shown, with every guess that went into reading them.
import { latest } from '/api.js';
import { el } from '/dom.js';

/**
 * @typedef {import('/api.js').Problem} Problem
 * @typedef {'paste' | 'replace'} Action
 *
 * @typedef {object} Reading What the server makes of the rows. It changes nothing until its text is taken.
 * @property {{name: string, factor: number | null}[]} pasted
 * @property {{name: string, understood: string | null, distribution: string | null}[]} inputs
 * @property {Problem[]} notes
 *
 * @typedef {object} Table
 * @property {() => object} study
 * @property {(describe: () => object) => Promise<import('/api.js').Answer<unknown>>} edit
 */

const typingPauseMs = 150;

/** @param {Table} table */
export function pasteDialog(table) {
  const ask = latest();
  const rows = el('textarea', { rows: 6, wrap: 'off', spellcheck: 'false', 'aria-label': 'Rows from a spreadsheet' });
  const preview = el('div', { class: 'grid-reading', role: 'region', 'aria-label': 'How the rows are read', tabindex: 0 });
  const advice = el('span', { role: 'status' });
  const buttons = [
    el('button', { type: 'button', class: 'primary', onclick: () => take('paste') }, 'Add to the study'),
    el('button', { type: 'button', onclick: () => take('replace') }, 'Replace the study'),
  ];
  const cancel = el('button', { type: 'button', onclick: () => element.close() }, 'Cancel');
  /** @type {HTMLDialogElement} */
  const element = el(
    'dialog',
    { class: 'grid-dialog', 'aria-label': 'Paste rows' },
    el('h2', {}, 'Paste rows'),
    el('p', { class: 'hint' }, 'One row for each link: its name, size, tolerance and direction. Headings are optional.'),
    rows,
    preview,
    el('div', { class: 'toolbar' }, buttons, cancel, advice),
  );
  let timer = 0;

  /** @param {boolean} isBusy */
  function setBusy(isBusy) {
    preview.ariaBusy = String(isBusy);
    for (const button of buttons) button.disabled = isBusy;
  }

  /**
   * Shows the reading, and says whether the rows can be taken so.
   * @param {Action} action
   */
  async function show(action) {
    const { value } = rows;
    /** @type {import('/api.js').Answer<Reading> | null} */
    const answer = await ask('POST', '/api/table/edit', { ...table.study(), action, value });
    if (!answer || value !== rows.value) return false;
    preview.replaceChildren(...(answer.ok ? readingOf(answer.data) : [listOf(answer.data.problems, 'problems')]));
    setBusy(false);
    return answer.ok;
  }

  function showSoon() {
    clearTimeout(timer);
    advice.textContent = '';
    setBusy(true);
    if (rows.value.trim() === '') preview.replaceChildren();
    else timer = setTimeout(() => show('paste'), typingPauseMs);
  }

  /** @param {Action} action */
  async function take(action) {
    const seen = preview.textContent;
    const { value } = rows;
    setBusy(true);
    if (!(await show(action)) || !element.open) return;

    // On their own, rows have neither the study's unit nor its names to avoid.
    if (preview.textContent !== seen) {
      advice.textContent = 'That reads the rows differently. Check them, and press it again.';
      return;
    }

    setBusy(true);
    const answer = await table.edit(() => ({ action, value }));
    setBusy(false);
    if (answer.ok) element.close();
    else preview.replaceChildren(listOf(answer.data.problems, 'problems'));
  }

  /** @param {string} text */
  function open(text) {
    rows.value = text;
    preview.replaceChildren();
    element.showModal();
    showSoon();
  }

  rows.addEventListener('input', showSoon);
  return { element, open };
}

/**
 * @param {Problem[]} problems
 * @param {string} kind
 */
function listOf(problems, kind) {
  const items = problems.map(({ message, hint, code, source }) =>
    el(
      'li',
      {},
      code && el('strong', {}, 'In doubt: '),
      source && el('span', { class: 'hint' }, `${source}: `),
      message,
      hint && el('span', { class: 'hint' }, ` ${hint}`),
    ),
  );
  return el('ul', { class: kind }, items);
}

/** @param {Reading} reading */
function readingOf({ pasted, inputs, notes }) {
  const byName = new Map(inputs.map(input => [input.name, input]));
  const headings = ['Direction', 'Name', 'Limits', 'Distribution'].map(text => el('th', { scope: 'col' }, text));
  const lines = pasted.map(({ name, factor }) => {
    const input = byName.get(name);
    const cells = [directionOf(factor), name, input?.understood ?? 'not understood', input?.distribution];
    return el('tr', {}, ...cells.map(text => el('td', {}, text)));
  });
  const grid = el('table', {}, el('thead', {}, el('tr', {}, headings)), el('tbody', {}, lines));
  return [listOf(notes, 'grid-guesses'), grid];
}

/** @param {number | null} factor */
function directionOf(factor) {
  if (factor === null) return 'by formula';
  if (factor === 0) return 'out';
  const sign = factor > 0 ? '+' : '−';
  return Math.abs(factor) === 1 ? sign : `${sign} × ${Math.abs(factor)}`;
}
