// Runs any command on files that are dropped or chosen. They stay in the page, and go to the server with each run.
import { el } from '/dom.js';
import { call, showResult } from '/api.js';
import { button, field, form, liveReport, select } from '/forms.js';
import { commandForm } from '/command-form.js';
import { RunChoice } from '/run-choice.js';

const withOwnTabs = ['calc', 'fit'];

export async function mount(section) {
  const listed = await call('GET', '/api/commands');
  if (!listed.ok) return showResult(section, listed);

  const commands = listed.data.filter(one => !withOwnTabs.includes(one.name)), report = liveReport(markUnused);
  const choice = new RunChoice(commands[0].name), { files } = choice;
  const guesses = el('p', { class: 'caution-bar', role: 'status' });
  const chooser = el('input', { type: 'file', multiple: '' }), list = el('ul', { class: 'dropped' });
  const command = select(commands.map(one => one.name)), about = el('p', { class: 'hint' }), fields = form(update);
  const trouble = el('p', { role: 'alert' });
  let current;

  function update() {
    guesses.textContent = choice.guesses();
    const lacking = current.lacking();
    if (lacking.length)
      return report.say(files.size ? `Still needed: ${lacking.join(', ')}.` : `Drop a file, or fill in: ${lacking.join(', ')}.`);
    const sent = [...files.values()].map(({ name, base64 }) => ({ name, base64 }));
    report.run({ arguments: current.words(), files: sent }, command.value);
  }

  function markUnused(response) {
    for (const item of list.children)
      item.querySelector('.hint').textContent = response?.ok && !(item.dataset.name in response.data.read) ? 'not used' : '';
  }

  function showCommand() {
    command.value = choice.command;
    const chosen = commands.find(one => one.name === command.value);
    current = commandForm(chosen, [...files.keys()], choice.values);
    about.textContent = chosen.description.split('\n')[0];
    fields.replaceChildren(...current.fields);
    update();
  }

  function showFiles() {
    list.replaceChildren(...[...files.keys()].map(name => {
      const remove = button('Remove', () => {
        choice.remove(name);
        showFiles();
        chooser.focus();
      });
      remove.setAttribute('aria-label', `Remove ${name}`);
      return el('li', { 'data-name': name }, name, el('span', { class: 'hint' }), remove);
    }));
    showCommand();
  }

  async function add(dropped) {
    const results = await Promise.allSettled(dropped.map(read));
    const added = results.flatMap(result => result.value ?? []), unread = dropped.filter((_, i) => !results[i].value);
    trouble.textContent = unread.map(file => `${file.name} cannot be read. Is it a folder?`).join(' ');
    if (!added.length) return;

    choice.add(added);
    showFiles();
  }

  chooser.addEventListener('change', async () => {
    await add([...chooser.files]);
    chooser.value = '';
  });
  for (const type of ['dragover', 'dragleave', 'drop']) {
    document.addEventListener(type, event => {
      if (section.hidden || !event.dataTransfer.types.includes('Files')) return;
      event.preventDefault();
      section.classList.toggle('dragging', type === 'dragover');
      if (type === 'drop') add([...event.dataTransfer.files]);
    });
  }
  command.addEventListener('change', () => {
    choice.choose(command.value);
    showCommand();
  });
  fields.addEventListener('input', () => {
    choice.type(current.values());
    update();
  });

  const note = 'Studies, spreadsheets, measured points or logs. Add both tables of a match, a datum, and what a study imports.';
  section.append(el('div', { class: 'split' },
    el('div', { class: 'form-side' },
      el('div', { class: 'drop' }, field('Drop files here, or choose them', chooser, note), trouble),
      list, field('Command', command), about, fields),
    el('div', {}, guesses, report.element)));
  showFiles();
}

async function read(file) {
  const start = await file.slice(0, 65536).text();
  const address = await new Promise((resolve, reject) => {
    const reader = Object.assign(new FileReader(), { onload: () => resolve(reader.result), onerror: () => reject(reader.error) });
    reader.readAsDataURL(file);
  });
  return { name: file.name, start, base64: address.split(';base64,')[1] ?? '' };
}
