// The table view's dialog for allocation.
import { latest, showResult } from '/api.js';
import { el } from '/dom.js';
import { store } from '/store.js';

const button = (text, onclick, isPrimary) => el('button', { type: 'button', class: isPrimary && 'primary', onclick }, text);
const options = pairs => pairs.map(([value, text]) => el('option', { value }, text));

export function allocateDialog(table) {
  const ask = latest();
  const method = el('select', {}, options([
    ['proportional', 'Proportional'], ['equal-tolerance', 'Equal tolerance'], ['equal-influence', 'Equal influence'],
    ['equal-grade', 'Equal grade'], ['least-cost', 'Least cost'],
  ]));
  const basis = el('select', {}, options([['worst-case', 'Worst case'], ['statistical', 'Statistical']]));
  const compensator = el('select');
  const standard = el('input', { type: 'checkbox' });
  const report = el('div', { class: 'grid-preview', role: 'region', 'aria-label': 'Proposed tolerances', tabindex: 0 });
  const apply = button('Apply', accept, true);
  const element = el('dialog', { class: 'grid-dialog', 'aria-label': 'Allocate tolerances' },
    el('h2', {}, 'Allocate tolerances'),
    el('div', { class: 'toolbar grid-choices', onchange: preview },
      el('label', {}, 'Method', method), el('label', {}, 'Basis', basis), el('label', {}, 'Compensator', compensator),
      el('label', {}, standard, ' ISO grades only')),
    report,
    el('div', { class: 'toolbar' },
      apply, button('Cancel', () => element.close()), el('span', { class: 'hint' }, 'Nothing changes until you apply it.')));
  let proposal;

  async function preview() {
    const study = table.study();
    apply.disabled = true;
    report.replaceChildren(el('p', { class: 'hint' }, 'Working…'));
    const response = await ask('POST', '/api/table/allocate', {
      ...study, method: method.value, basis: basis.value, compensator: compensator.value || null, standard: standard.checked,
    });
    showResult(report, response);
    if (!response?.ok) return;
    proposal = { from: study.text, to: response.data.text };
    apply.disabled = false;
  }

  function accept() {
    if (proposal.from !== store.text) return preview();
    table.put(proposal.to);
    element.close();
    return table.refresh();
  }

  function open() {
    const chosen = compensator.value;
    const free = table.view.inputs.filter(input => !input.isFixed).map(input => input.name);
    compensator.replaceChildren(...options([['', 'None'], ...free.map(name => [name, name])]));
    compensator.value = free.includes(chosen) ? chosen : '';
    element.showModal();
    preview();
  }

  return { element, open };
}
