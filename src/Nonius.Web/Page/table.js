// The open study as a table. The server reads the text into rows, and makes each edit in the text.
import { call, latest, showResult } from '/api.js';
import { el, useStyles } from '/dom.js';
import { changedMeanwhile, enqueueEdit, onStall, sendEdits } from '/edit-queue.js';
import { isUnanswered } from '/folder.js';
import { store } from '/store.js';
import { allocateDialog } from '/table-dialogs.js';
import { listenForUndo, TableHistory } from '/table-history.js';
import { pasteDialog } from '/table-paste.js';
import { directionSelect, linkRow, messages, resultRow, setOptions, withUnit } from '/table-rows.js';

const retryMs = 1000;

export function mount(element) {
  useStyles('/table.css');
  const read = latest();
  const links = { rows: [], make: linkRow, element: el('div') };
  const results = { rows: [], make: resultRow, element: el('div') };
  const history = new TableHistory();
  let isStale = false;

  const table = {
    view: null,
    study: () => ({ name: store.name, text: store.text, chain: history.choices.chain }),

    /** Edits run one at a time. Each is described when its turn comes, since the one before may have renamed its row. */
    edit(describe) {
      let first;
      return enqueueEdit(async () => {
        const [before, { mergesUndo, ...change }] = [store.text, describe()];
        // A slide brings its own text, which would undo what was typed while it waited for the server.
        first ??= before;
        if (change.text && first !== before) return changedMeanwhile;
        const factor = history.factorOf(change.row, table.view);
        const response = await call('POST', '/api/table/edit', { ...table.study(), factor, ...change });
        if (store.text !== before) return changedMeanwhile;
        if (response.ok) {
          table.put(response.data.text, mergesUndo);
          history.follow(change, table.view);
          draw(response.data);
          // Clearing the notes would move a slider from under the pointer.
          if (change.action !== 'slide') notes.replaceChildren(messages(response.data.notes));
          if (response.data.notes.length) requestAnimationFrame(() => notes.scrollIntoView({ block: 'nearest' }));
        }
        return response;
      });
    },

    put: (text, mergesUndo) => history.put(text, mergesUndo),

    async refresh() {
      const { text } = store;
      const response = await read('POST', '/api/table', table.study());
      if (!response || text !== store.text) return;
      if (response.ok) draw(response.data);
      else showResult(unreadable, response);
      [body.hidden, unreadable.hidden] = [!response.ok, response.ok];
      notes.replaceChildren();
      if (isUnanswered(response)) setTimeout(table.refresh, retryMs);
    },
  };

  function draw(view) {
    table.view = view;
    setOptions(chain, view.chains, view.chain ?? '');
    chainChoice.hidden = view.chains.length < 2;
    adder.querySelector('.grid-unit').textContent = view.unit ?? '';
    [undo.disabled, redo.disabled] = [history.earlier.length === 0, history.later.length === 0];
    [body.hidden, unreadable.hidden] = [false, true];
    fill(links, view.inputs);
    fill(results, view.results);
  }

  // Rows are kept and refilled, so that the focus and a drag outlive an edit.
  function fill({ rows, make, element: holder }, data) {
    for (const row of rows.splice(data.length)) {
      if (row.element.contains(document.activeElement)) adder.elements.name.focus();
      row.element.remove();
    }
    while (rows.length < data.length) holder.append(rows[rows.push(make(table)) - 1].element);
    data.forEach((one, i) => rows[i].show(one, table.view));
  }

  const paste = pasteDialog(table);
  const allocate = allocateDialog(table);
  const adder = linkAdder(table);
  const chain = el('select', { onchange: chooseChain });
  const chainChoice = el('label', { hidden: true }, 'Directions in ', chain);
  const notes = el('div', { class: 'grid-notes', role: 'status' });
  const unreadable = el('div', { hidden: true });
  const undo = el('button', { type: 'button', onclick: () => takeBack('undo') }, 'Undo');
  const redo = el('button', { type: 'button', onclick: () => takeBack('redo') }, 'Redo');
  const stalled = el('p', { class: 'caution-bar grid-stalled', role: 'alert' });
  const body = el('div', { hidden: true, onpaste: offerPaste },
    el('div', { class: 'toolbar' },
      el('button', { type: 'button', onclick: () => paste.open('') }, 'Paste rows'),
      el('button', { type: 'button', onclick: () => sendEdits().then(allocate.open) }, 'Allocate'),
      undo, redo, chainChoice),
    notes,
    el('h2', {}, 'Links'),
    el('div', { class: 'grid-link grid-head hint', 'aria-hidden': true },
      el('span', { class: 'grid-sign' }, 'Direction'), el('span', { class: 'grid-name' }, 'Name'),
      el('span', { class: 'grid-value' }, 'Size'), el('span', { class: 'grid-shape' }, 'Distribution')),
    links.element, adder,
    el('h2', {}, 'Results'),
    el('div', { class: 'grid-result grid-head hint', 'aria-hidden': true },
      el('span', {}, 'Name'), el('span', { class: 'grid-formula' }, 'Formula'), el('span', {}, 'Limits')),
    results.element);
  element.append(el('div', { class: 'grid' }, stalled, unreadable, body), paste.element, allocate.element);

  async function takeBack(way) {
    if (await sendEdits()) return;
    history.step(way);
    await table.refresh();
  }

  // Edits on their way are meant for the result that was chosen when they were made.
  async function chooseChain() {
    const chosen = chain.value;
    await enqueueEdit(async () => {
      history.choose(chosen);
      await table.refresh();
      return { ok: true };
    });
  }

  listenForUndo(element, takeBack);
  onStall(stall => {
    const [{ message, hint }] = stall?.data.problems ?? [{}];
    stalled.textContent = stall ? `${message} ${hint} Your edit will be made then; keep this page open.` : '';
  });

  // One cell from a spreadsheet is pasted as usual; several are rows.
  function offerPaste(event) {
    const text = event.clipboardData.getData('text/plain');
    if (!/[\t\n]/.test(text.trim())) return;
    event.preventDefault();
    paste.open(text);
  }

  // While the table is hidden, typing in the text costs it nothing.
  let known = store.text;
  store.subscribe(origin => {
    const isNews = origin === 'open' || (origin !== 'table' && store.text !== known);
    known = store.text;
    if (!isNews) return;
    isStale = !element.checkVisibility();
    if (isStale) body.hidden = true;
    else table.refresh();
  });
  new ResizeObserver(() => {
    if (!isStale || !element.checkVisibility()) return;
    isStale = false;
    table.refresh();
  }).observe(element);
  return table.refresh();
}

function linkAdder(table) {
  const sign = directionSelect({ 'aria-label': 'Direction of the new link' });
  const name = el('input', { name: 'name', class: 'grid-name', 'aria-label': 'Name of the new link', placeholder: 'new link' });
  const size = el('input', { 'aria-label': 'Size of the new link', placeholder: '40 H7', required: true });
  const refusal = el('div', { class: 'grid-problems', role: 'status' });
  const form = el('form', { class: 'grid-link grid-add', autocomplete: 'off', onsubmit: add },
    sign, name, withUnit(size, 'grid-value'), el('button', { class: 'grid-shape' }, 'Add link'), refusal);

  async function add(event) {
    event.preventDefault();
    const change = { action: 'add', row: name.value.trim(), value: size.value.trim(), sign: Number(sign.value) };
    name.value = size.value = '';
    name.focus();
    const response = await table.edit(() => change);
    refusal.replaceChildren(messages(response.ok ? [] : response.data.problems));
    if (!response.ok) [name.value, size.value] = [change.row, change.value];
  }

  return form;
}
