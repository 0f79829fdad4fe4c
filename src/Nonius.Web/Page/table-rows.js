// The rows of the table view. Each gives its element, and show(), which fills it from the server's row.
import { el } from '/dom.js';
import { store } from '/store.js';

const stepsEachWay = 12;
let rowsMade = 0;

export const messages = problems => problems.length === 0 ? '' : el('ul', {}, problems.map(({ message, hint }) =>
  el('li', {}, message, hint && el('span', { class: 'hint' }, ` ${hint}`))));

export const directionSelect = attributes => el('select', { class: 'grid-sign', ...attributes },
  el('option', { value: 1 }, '+'), el('option', { value: -1 }, '−'));

/** A field, with room beside it for the unit in which its bare numbers are read. */
export const withUnit = (input, classes = '') =>
  el('span', { class: `grid-measure ${classes}` }, input, el('span', { class: 'grid-unit hint' }));

export function setOptions(select, values, chosen) {
  if (JSON.stringify([...select.options].map(option => option.value)) !== JSON.stringify(values))
    select.replaceChildren(...values.map(value => el('option', { value }, value)));
  select.value = chosen;
}

/** What links and results share: cells of text, and their problems under them. */
function baseRow(table, section) {
  const problems = el('div', { class: 'grid-problems', id: `grid-problems-${++rowsMade}`, role: 'status' });
  const cells = new Map();
  let renamed;
  const row = {
    problems,
    data: null,

    async send(key, change) {
      // By the edit's turn this row may have been renamed, or may show another link because one was removed.
      const { name } = row.data;
      const response = await table.edit(() => {
        const target = name === renamed ? row.data.name : name;
        if (change.action === 'rename') renamed = name;
        return { section, row: target, ...change };
      });
      // A refused choice must not stay on show as if it held.
      if (!response.ok && !cells.has(key)) row.showChoices?.();
      if (!response.ok) tell([...response.data.problems.map(problem => ({ ...problem, key })), ...row.data.problems]);
      return response;
    },

    set: (key, value) => row.send(key, { action: 'set', key, value }),

    cell(key, label, attributes) {
      const input = el('input', { 'aria-describedby': problems.id, autocomplete: 'off', spellcheck: 'false', ...attributes });
      const cell = { input, label, isTyping: false };
      input.addEventListener('input', () => {
        cell.isTyping = true;
        input.toggleAttribute('data-unapplied', input.value !== cell.value);
      });
      input.addEventListener('change', () => {
        const value = input.value.trim();
        cell.isTyping = false;
        if (key === 'name') row.send(key, { action: 'rename', value });
        else row.set(key, value === '' && key === 'limits' ? null : value);
      });
      input.addEventListener('blur', () => { cell.isTyping = false; });
      cells.set(key, cell);
      return input;
    },

    show(data) {
      row.data = data;
      for (const [key, cell] of cells) {
        const { input, label, isTyping } = cell;
        input.ariaLabel = `${label} of ${data.name}`;
        const value = key === 'name' ? data.name : data.cells[key] ?? '';
        if (!isTyping && input.value !== value) input.value = value;
        cell.value = value;
        input.toggleAttribute('data-unapplied', input.value !== value);
        if (input.nextSibling?.matches('.grid-unit')) input.nextSibling.textContent = data.bareUnit ?? '';
      }
      tell(data.problems);
    },
  };

  function tell(found) {
    problems.replaceChildren(messages(found));
    for (const [key, { input }] of cells) input.ariaInvalid = found.some(problem => problem.key === key);
  }

  return row;
}

export function resultRow(table) {
  const row = baseRow(table, 'results');
  const element = el('div', { class: 'grid-result' },
    row.cell('name', 'Name'), row.cell('formula', 'Formula', { class: 'grid-formula' }),
    withUnit(row.cell('limits', 'Limits', { placeholder: 'min .. max' })), row.problems);
  return { element, show: row.show };
}

export function linkRow(table) {
  const row = baseRow(table, 'inputs');
  const sign = directionSelect({ onchange: () => row.send('sign', { action: 'direct', sign: Number(sign.value) }) });
  sign.append(el('option', { value: 0 }, 'out'));
  const shape = el('select', { class: 'grid-shape', onchange: () => row.set('distribution', shape.value) });
  const fixed = el('input', { type: 'checkbox', onchange: () => row.set('fixed', fixed.checked ? 'true' : null) });
  const remove = el('button', { type: 'button', class: 'grid-remove' }, '×');
  remove.addEventListener('click', event => event.detail < 2 && row.send('remove', { action: 'remove' }));
  const understood = el('span', { class: 'grid-limits hint' });
  const slider = toleranceSlider(row);
  const element = el('div', { class: 'grid-link' },
    sign, row.cell('name', 'Name', { class: 'grid-name' }), withUnit(row.cell('value', 'Size'), 'grid-value'), shape, remove,
    slider.element, understood, el('label', { class: 'grid-fixed hint', title: 'Allocation leaves it alone' }, fixed, ' fixed'),
    row.problems);

  function show(data, view) {
    row.showChoices = () => show(data, view);
    row.show(data);
    slider.show(data, view);
    const times = Math.abs(data.factor || 1);
    understood.textContent = (data.understood ?? '') + (times === 1 ? '' : `, counted × ${times}`);
    [sign.disabled, sign.value] = [data.factor === null, data.factor === null ? '' : Math.sign(data.factor)];
    const chosen = data.distribution ?? data.cells.distribution ?? view.distributions[0];
    setOptions(shape, [...new Set([...view.distributions, chosen])], chosen);
    shape.disabled = 'data' in data.cells;
    fixed.checked = data.isFixed ?? /^(true|yes)$/i.test(data.cells.fixed);
    [sign.ariaLabel, shape.ariaLabel] = [`Direction of ${data.name}`, `Distribution of ${data.name}`];
    [fixed.ariaLabel, remove.ariaLabel] = [`${data.name} is fixed`, `Remove ${data.name}`];
  }

  return { element, show };
}

function toleranceSlider(row) {
  const element = el('input', { type: 'range', class: 'grid-slider', oninput: move });
  let isBusy = false;

  // Each move starts from the text as it was before the first, so that sliding back restores a class such as H7.
  let run = {};

  async function move() {
    if (isBusy) return;
    isBusy = true;
    let step;
    while (step !== element.valueAsNumber) {
      step = element.valueAsNumber;
      const mergesUndo = run.last === store.text && run.last !== run.first;
      if (run.last !== store.text) run = { first: store.text };
      const response = await row.send('value', { action: 'slide', step, text: run.first, mergesUndo });
      if (!response.ok) element.value = step = row.data.step ?? step;
      run.last = response.data.text;
    }
    isBusy = false;
  }

  function show({ name, step, understood }, view) {
    [element.hidden, element.disabled] = [step === null, !view.isSound];
    [element.ariaLabel, element.ariaValueText] = [`Tolerance of ${name}`, understood];
    if (isBusy || step === null || (element.max !== '' && element.valueAsNumber === step)) return;
    Object.assign(element, { min: step - stepsEachWay, max: step + stepsEachWay, value: step });
  }

  return { element, show };
}
