// The table's edits on their way into the study's text. They go one at a time, and wait for a server that does not answer.
import { isUnanswered } from '/folder.js';
import { store } from '/store.js';

/** @typedef {import('/api.js').Answer<unknown>} Answer */

const retryMs = 1000;

/** @type {Answer} */
export const changedMeanwhile = {
  ok: false,
  status: 409,
  data: { problems: [{ message: 'The study changed meanwhile.', hint: 'Try again.' }] },
};

/** @type {{attempt: () => Promise<Answer>, resolve: (answer: Answer) => void}[]} */
const waiting = [];

/** @type {Promise<Answer | null> | null} */
let sending = null;

/** @type {(stall: Answer | null) => void} */
let showStall = () => {};

/** @param {(stall: Answer | null) => void} show Told why edits are held up, and null once they are not. */
export function onStall(show) {
  showStall = show;
}

/**
 * @param {() => Promise<Answer>} attempt Makes the edit. It is called again for as long as the server does not answer.
 * @returns {Promise<Answer>}
 */
export function enqueueEdit(attempt) {
  return new Promise(resolve => {
    waiting.push({ attempt, resolve });
    sendEdits();
  });
}

/** Gives null once every edit has been answered, or else the failure that holds them up. */
export async function sendEdits() {
  while (waiting.length > 0) {
    sending ??= sendFirst().finally(() => {
      sending = null;
    });
    const stall = await sending;
    showStall(stall);
    if (stall) return stall;
  }
  return null;
}

/** Like sendEdits, but also hands over what is typed in the cell that has the focus. */
export function finishEdits() {
  const field = document.activeElement;
  if (field instanceof HTMLInputElement && field.hasAttribute('data-unapplied')) {
    field.blur();
    field.focus();
  }
  return sendEdits();
}

/** Whether the table shows something that is not in the study's text: it is being typed, on its way, or refused. */
export function hasUnappliedEdits() {
  return waiting.length > 0 || [...document.querySelectorAll('[data-unapplied]')].some(cell => cell.checkVisibility());
}

async function sendFirst() {
  const [edit] = waiting;
  if (!edit) return null;
  const answer = await edit.attempt().catch(giveUp);
  if (isUnanswered(answer)) return answer;
  if (edit === waiting[0]) waiting.shift();
  edit.resolve(answer);
  return null;
}

/**
 * A fault of the page must not have an edit made over and over.
 * @param {unknown} fault
 */
function giveUp(fault) {
  reportError(fault);
  return changedMeanwhile;
}

setInterval(sendEdits, retryMs);

// An edit to one study must not reach the next.
store.subscribe(origin => {
  if (origin !== 'open') return;
  for (const edit of waiting.splice(0)) edit.resolve(changedMeanwhile);
  showStall(null);
});
