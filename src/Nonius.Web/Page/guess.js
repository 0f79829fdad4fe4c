// A first guess of the command that files are meant for, from their names and first lines. The user can always change it.
const yamlKeys = [
  ['supply', /^(supply|events|failure-rates):/m],
  ['plan', /^joins:/m],
  ['solder', /^(solder|flux|joints):/m],
  ['balance', /^(sensors|planes|initial):/m],
];

/** Gives the command and values for its arguments and options. Each file has a `name` and the `start` of its text. */
export function guess(files) {
  const studies = files.filter(file => /\.ya?ml$/i.test(file.name));
  const study = studies.find(file => !studies.some(other => uses(other, file))) ?? studies[0];
  if (study) return on(study, yamlKeys.find(([, keys]) => keys.test(study.start))?.[0] ?? 'analyze');

  const named = pattern => files.find(file => pattern.test(file.name));
  const datum = files.length > 1 ? named(/datum/i) ?? named(/base/i) ?? files[1] : null, file = files.find(one => one !== datum);
  const has = words => new RegExp(`\\b(${words})\\b`).test(headingOf(file));

  if (files.length === 1 && isWorkbook(file)) return on(file, 'analyze');
  if (/\.las$/i.test(file.name) || has('depth|dept')) return on(file, 'caliper');
  if (has('nominal|tolerance|upper|lower')) return on(file, 'analyze');
  if (has('x') && has('y')) {
    const isRound = /journal|shaft|bore|hole|cylind/i.test(file.name);
    const isFlat = /plate|flat|plane|face|top|base/i.test(file.name);
    return datum ? on(file, 'form', { KIND: isRound ? 'runout' : 'parallelism', '--datum': datum.name })
      : on(file, 'form', {
        KIND: !has('z') ? 'roundness' : isSection(file) ? '' : isRound ? 'cylindricity' : isFlat ? 'flatness' : '',
      });
  }
  if (has('travel')) return on(file, 'form', { KIND: 'linearity' });
  if (has('angle')) return on(file, 'form', { KIND: 'roundness' });
  if (has('position')) return on(file, 'form', { KIND: 'straightness' });
  if (files.length > 1) {
    const holes = named(/hole|bore/i) ?? files.find(one => one !== named(/shaft|pin/i));
    return on(holes, 'match', { HOLES: holes.name, SHAFTS: files.find(one => one !== holes).name });
  }
  return on(file, 'spc');
}

/** Whether a study names another file, as an import or as data. */
export function uses(study, file) {
  if (study.name === file.name || !/\.ya?ml$/i.test(study.name)) return false;
  const text = study.start.replace(/(^|\s)#.*/g, '');
  const named = text.split(/["'#,[\]{}\r\n]|: |- /).map(word => word.trim().replace(/^\.[/\\]/, ''));
  return named.includes(file.name) || (/^import:/m.test(text) && named.some(word => `${word}.yaml` === file.name));
}

/** Files of one likeness may be one part after another, to be run in the same way. */
export function likeness(file) {
  if (isWorkbook(file)) return 'workbook';
  return /\.ya?ml$/i.test(file.name) ? guess([file]).command : `${headingOf(file)} ${isSection(file)}`;
}

const isWorkbook = file => /\.(xls[xmb]?|ods)$/i.test(file.name);

// Points that share a coordinate are perfectly flat, whatever they were measured for.
function isSection(file) {
  const [headings = [], ...points] = file.start.toLowerCase().split(/[\r\n]+/).filter(line => /^[^#]/.test(line))
    .map(line => line.trim().split(/[;\t]/.test(line) ? /[;\t]/ : /\s*,\s*|\s+(?![([])/));
  const isLevel = column => new Set(points.slice(0, 500).map(point => Number(point[column]?.replace(',', '.')))).size === 1;
  return headings.some((heading, column) => /\b[xyz]\b/.test(heading) && isLevel(column));
}

const headingOf = file => file.start.split(/[\r\n]+/).find(line => /^[^#]/.test(line))?.toLowerCase() ?? '';

const on = (file, command, values = {}) => ({ command, values: { FILE: file.name, 'SIZE|FILE': file.name, ...values } });
