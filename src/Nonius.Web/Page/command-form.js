// The fields of a command, made from its description of itself, and the words of the command line that they stand for.
import { el } from '/dom.js';
import { field, folded, select, textBox } from '/forms.js';

const readsFile = /^(FILE|HOLES|SHAFTS)$/;
const oftenWanted = [
  '--tolerance', '--datum', '--limits', '--column', '--subgroup', '--curve', '--casing', '--takt', '--vary', '--method',
];

export function commandForm(command, fileNames, values) {
  const part = (one, placeholder) => ({ ...one, control: controlOf(one, placeholder, fileNames, values[one.name] ?? '') });
  const places = command.arguments.map(one => part(one, one.name));
  const flags = command.options.map(one => part(one, one.placeholder));
  const isShown = flag => flag.required || values[flag.name] || oftenWanted.includes(flag.name) || flags.length <= 6;
  const rest = flags.filter(flag => !isShown(flag)), all = [...places, ...flags];
  return {
    fields: [...places, ...flags.filter(isShown)].map(fieldOf)
      .concat(rest.length ? folded('More options', rest.map(fieldOf)) : []),
    values: () => Object.fromEntries(all.map(one => [one.name, wordsOf(one).join('\n')])),
    lacking: () => all.filter(one => one.required && !wordsOf(one).length).map(labelOf),
    words: () => [
      command.name,
      ...places.flatMap(wordsOf),
      ...flags.flatMap(flag => wordsOf(flag).flatMap(word => flag.placeholder ? [flag.name, word] : [flag.name])),
    ],
  };
}

function controlOf({ description, many }, placeholder, fileNames, value) {
  if (!placeholder) return Object.assign(el('input', { type: 'checkbox' }), { checked: Boolean(value) });

  const choices = readsFile.test(placeholder) ? fileNames
    : /^[a-z-]+(\|[a-z-]+)+$/.test(placeholder) ? placeholder.split('|')
    : description?.match(/^One of ([a-z, -]+)\.$/)?.[1].split(/, | or /);
  if (choices) return Object.assign(select([['', '—'], ...choices]), { value: choices.includes(value) ? value : '' });
  return many ? Object.assign(el('textarea', { rows: '2' }), { value, spellcheck: false }) : textBox('', value);
}

const wordsOf = ({ control }) => control.type === 'checkbox' ? (control.checked ? ['yes'] : [])
  : control.value.split('\n').map(word => word.trim()).filter(Boolean);

const labelOf = ({ name }) => name === 'name=value' ? 'Other values'
  : name.replace(/^--/, '').replaceAll('-', ' ').replace('|', ' or ').toLowerCase().replace(/^./, first => first.toUpperCase());

const fieldOf = one => field(labelOf(one), one.control, `${one.description ?? ''}${one.many ? ' One on each line.' : ''}`);
