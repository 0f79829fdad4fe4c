// New, Open, Save and Save as. Neither the user's text nor a file on disk is ever lost unasked.
import { call } from '/api.js';
import { diskWatch } from '/disk-watch.js';
import { el } from '/dom.js';
import { draftOffers } from '/draft-offers.js';
import { keepDraft, recallDraft } from '/drafts.js';
import { finishEdits, hasUnappliedEdits } from '/edit-queue.js';
import { shortcutOf } from '/shortcut.js';
import { store } from '/store.js';
import { askName, choose, chooseFile } from '/study-dialogs.js';

export async function fileControls(template, tell) {
  // The file as last read or written. Its version is null while the study is in no file.
  let file = { saved: '', version: null };
  let kept = true;
  let queue = Promise.resolve();
  const label = el('span', { class: 'study-name' });
  const onDisk = el('p', { class: 'caution-bar', role: 'status' });
  const watch = diskWatch(stamps => { queue = queue.then(() => followDisk(stamps)).catch(reportError); });
  const isUnsaved = () => store.text !== file.saved;
  const fail = (what, response) => tell(`${what}: ${response.data.problems.map(p => `${p.message} ${p.hint ?? ''}`).join(' ')}`);

  function refresh() {
    label.replaceChildren(store.name, isUnsaved() ? el('span', { class: 'study-unsaved' }, ' • unsaved') : '');
    kept = keepDraft({ name: store.name, text: store.text, ...file });
  }

  // The first look finds the stamp unknown, and so compares the file itself.
  function setFile(saved, version, name) {
    file = { saved, version };
    onDisk.textContent = '';
    watch(version === null ? {} : { [name]: 'unknown' });
  }

  async function followDisk(stamps) {
    const { name } = store;
    if (!Object.hasOwn(stamps, name) || file.version === null) return;
    const response = await call('GET', `/api/file?name=${encodeURIComponent(name)}`);
    if (response.data.version === file.version) {
      onDisk.textContent = '';
    } else if (!response.ok) {
      onDisk.textContent = `${name} can no longer be read from the folder. The report is of the text here; Save writes it again.`;
    } else if (isUnsaved() || hasUnappliedEdits() || document.querySelector('dialog[open]')) {
      onDisk.textContent = `${name} has changed on disk. The report is of the text here; Save will ask which to keep.`;
    } else {
      load(response.data);
      tell(`${name} changed on disk, and was opened again.`);
    }
  }

  function resume({ name, text, saved, version }) {
    setFile(saved, version, name);
    store.set({ name, text }, 'open');
  }

  // The editor counts offsets with \n alone. The server gives a file its own line ends back.
  function load({ name, text, version }) {
    setFile(text.replace(/\r\n?/g, '\n'), version, name);
    store.set({ name, text: file.saved }, 'open');
  }

  const loadTemplate = () => load({ name: 'untitled.yaml', text: template, version: null });

  async function read(name) {
    const response = await call('GET', `/api/file?name=${encodeURIComponent(name)}`);
    if (response.ok) {
      load(response.data);
      tell(response.data.warning ?? '');
    } else {
      fail('Not opened', response);
    }
    return response.ok;
  }

  async function write(name, version) {
    const stall = await finishEdits();
    const { text } = store;
    const response = stall ?? await call('PUT', '/api/file', { name, text, version });
    if (response.status === 409) return resolveConflict(name, version, response.data.version);
    if (!response.ok) {
      fail('Not saved', response);
      return false;
    }
    setFile(text, response.data.version, name);
    if (name !== store.name) store.set({ name }, 'save');
    refresh();
    tell(hasUnappliedEdits() ? `${name} was written without an edit that the table has not taken.` : `Saved ${name}.`);
    return true;
  }

  async function resolveConflict(name, expected, onDisk) {
    const choices = ['Save under another name', 'Overwrite'];
    const choice = await (expected === null
      ? choose('The file exists', `There is already a file named ${name}.`, choices)
      : choose('The file has changed on disk', `Something else has changed ${name} since you opened it.`,
        [...choices, 'Discard my changes']));
    if (choice === 'Save under another name') return saveAs();
    if (choice === 'Discard my changes') return read(name);
    // Not forced: if the file has changed once more while the question was open, it is asked again.
    return choice !== null && write(name, onDisk);
  }

  const save = () => file.version === null ? saveAs() : write(store.name, file.version);

  async function saveAs() {
    const name = await askName(store.name);
    return name !== null && write(name, name === store.name ? file.version : null);
  }

  async function mayLeave() {
    if (!await finishEdits() && !isUnsaved()) return true;
    const choice = await choose('Unsaved changes', `${store.name} has changes that are not saved.`, ['Save', 'Discard']);
    return choice === 'Discard' || (choice === 'Save' && await save());
  }

  async function create() {
    if (await mayLeave()) loadTemplate();
  }

  async function open() {
    const response = await call('GET', '/api/files');
    if (!response.ok) return fail('Not opened', response);
    const name = await chooseFile(response.data.files);
    if (name !== null && await mayLeave()) await read(name);
  }

  // One at a time: a second save must know the version that the first one wrote.
  function enqueue(action) {
    queue = queue.then(() => {
      tell('');
      return action();
    }).catch(reportError);
  }

  const draft = await recallDraft();
  if (draft && draft.text !== draft.saved) {
    resume(draft);
  } else if (!draft?.version || !await read(draft.name)) {
    loadTemplate();
  }
  refresh();
  store.subscribe(() => {
    tell('');
    refresh();
  });

  addEventListener('keydown', event => {
    if (shortcutOf(event) !== 's' || !label.offsetParent) return;
    event.preventDefault();
    if (event.repeat || document.querySelector('dialog[open]')) return;
    enqueue(event.shiftKey ? saveAs : save);
  });
  addEventListener('pagehide', () => {
    if (isUnsaved()) refresh();
  });
  addEventListener('beforeunload', event => {
    if ((isUnsaved() && !kept) || hasUnappliedEdits()) event.preventDefault();
  });

  const offers = draftOffers(async left => {
    if (!await mayLeave()) return false;
    resume(left);
    return kept;
  });
  const actions = { 'New': create, 'Open': open, 'Save': save, 'Save as': saveAs };
  const button = ([name, action]) => el('button', { type: 'button', onclick: () => enqueue(action) }, name);
  return { controls: [...Object.entries(actions).map(button), label], notices: [onDisk, offers] };
}
