// What the forms of the tabs have in common: labelled fields, and a report that follows them.
import { el, useStyles } from '/dom.js';
import { latest, saveReport, showResult } from '/api.js';
import { diskWatch } from '/disk-watch.js';

useStyles('/forms.css');

const typingPause = 150;
let fields = 0;

/** A control under its label, with a note that is read out with it. */
export function field(label, control, note = '') {
  control.id = `field-${++fields}`;
  if (note) control.setAttribute('aria-describedby', `${control.id}-note`);
  return el('div', { class: 'field' },
    el('label', { for: control.id }, label),
    control,
    ...(note ? [el('span', { class: 'hint', id: `${control.id}-note` }, note)] : []));
}

export const textBox = (placeholder = '', value = '') =>
  el('input', { type: 'text', autocomplete: 'off', autocapitalize: 'off', spellcheck: 'false', placeholder, value });

/** Each choice is a value, or a value and its text. */
export const options = choices => choices.map(one => Array.isArray(one) ? new Option(one[1], one[0]) : new Option(one, one));

export const select = choices => el('select', {}, ...options(choices));

export const button = (text, onclick) => el('button', { type: 'button', onclick }, text);

export function form(onsubmit, ...children) {
  const element = el('form', { class: 'fields' }, ...children);
  element.addEventListener('submit', event => {
    event.preventDefault();
    onsubmit();
  });
  return element;
}

export const folded = (summary, children) =>
  el('details', {}, el('summary', {}, summary), el('div', { class: 'fields' }, ...children));

export const downloads = save => [
  button('Download report', () => save('html')),
  button('Download workbook', () => save('xlsx')),
];

/** The report of a command. It is replaced by the next one asked for, and can be downloaded only while it is current. */
export function liveReport(onAnswer) {
  const request = latest();
  let again;
  const watch = diskWatch(() => again());
  const output = el('div', {});
  let shown, timer, turn = 0;
  const buttons = downloads(format => saveReport('/api/run', shown.body, format, `${shown.name}.${format}`));
  const offer = report => {
    shown = report;
    for (const one of buttons) one.disabled = !report;
  };
  const begin = isBusy => {
    clearTimeout(timer);
    offer(null);
    watch({});
    onAnswer?.(null);
    output.setAttribute('aria-busy', isBusy);
    return ++turn;
  };

  offer(null);
  return {
    element: el('div', { class: 'live-report' }, el('div', { class: 'toolbar' }, ...buttons), output),
    run(body, name) {
      const mine = begin(true);
      again = () => this.run(body, name);
      timer = setTimeout(async () => {
        const response = await request('POST', '/api/run', body);
        if (!response || mine !== turn) return;
        showResult(output, response);
        output.setAttribute('aria-busy', false);
        offer(response.ok ? { body, name } : null);
        watch(response.data.read ?? {});
        onAnswer?.(response);
      }, typingPause);
    },
    say(text) {
      begin(false);
      output.replaceChildren(el('p', { class: 'hint' }, text));
    },
  };
}
