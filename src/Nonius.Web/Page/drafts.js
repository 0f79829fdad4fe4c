// Keeps unsaved text in the browser. Each tab has a slot of its own in each folder, and holds a lock on it while it is open.
// So a slot that has text and no lock was left by a closed tab.
import { folder } from '/folder.js';

/**
 * @typedef {object} Draft
 * @property {string} name
 * @property {string} text
 * @property {string} saved The text as last read or written.
 * @property {string | null} version Null while the study is in no file.
 * @property {number} [time] When it was last changed.
 */

const slotPrefix = `nonius.draft.${encodeURIComponent(folder)}/`;
const lastKey = `nonius.last.${encodeURIComponent(folder)}`;

// Release 0.1.0 had one slot for all tabs and folders. Its text is offered, but never taken unasked.
const slotOfAnyFolder = 'nonius.study';

// After a reload, the page before may take a moment to let go of its lock.
const lockPatienceMs = 500;

let ownSlot = `${slotPrefix}${crypto.randomUUID()}`;

/**
 * Takes this tab's slot, and gives what to open: its own draft, else one that a closed tab left, else the last study open.
 * @returns {Promise<Draft | null>}
 */
export async function recallDraft() {
  try {
    const slot = sessionStorage.getItem(slotPrefix);
    const own = read(sessionStorage, lastKey);
    // A duplicated tab has the slot's name too, but cannot get its lock.
    if (slot && (await claim(slot))) return read(localStorage, slot) ?? own;

    const left = own ? undefined : (await leftDrafts()).find(one => one.isOfThisFolder);
    if (left && (await claim(left.slot))) return left.draft;

    await claim(ownSlot);
    return own ?? read(localStorage, lastKey);
  } catch {
    return null;
  }
}

/**
 * False if the browser has no room for it, or forbids storage.
 * @param {Draft} draft
 */
export function keepDraft(draft) {
  try {
    const json = JSON.stringify({ ...draft, time: Date.now() });
    if (draft.text === draft.saved) localStorage.removeItem(ownSlot);
    else localStorage.setItem(ownSlot, json);
    localStorage.setItem(lastKey, JSON.stringify({ ...draft, text: '', saved: '' }));
    sessionStorage.setItem(slotPrefix, ownSlot);
    sessionStorage.setItem(lastKey, json);
    return true;
  } catch {
    return false;
  }
}

/** The unsaved texts that no open tab has, the newest first. */
export async function leftDrafts() {
  try {
    const { held = [] } = await navigator.locks.query();
    return Object.keys(localStorage)
      .filter(slot => slot.startsWith(slotPrefix) || slot === slotOfAnyFolder)
      .filter(slot => slot !== ownSlot && !held.some(lock => lock.name === slot))
      .flatMap(slot => {
        const draft = read(localStorage, slot);
        return draft && draft.text !== draft.saved ? [{ slot, draft, isOfThisFolder: slot !== slotOfAnyFolder }] : [];
      })
      .sort((one, other) => (other.draft.time ?? 0) - (one.draft.time ?? 0));
  } catch {
    return [];
  }
}

/** @param {string} slot */
export const discardDraft = slot => localStorage.removeItem(slot);

/**
 * Makes a slot this tab's own for as long as it is open, unless another tab has it.
 * @param {string} slot
 * @returns {Promise<boolean>}
 */
function claim(slot) {
  return new Promise(resolve => {
    function hold() {
      ownSlot = slot;
      resolve(true);
      return new Promise(() => {});
    }

    navigator.locks.request(slot, { signal: AbortSignal.timeout(lockPatienceMs) }, hold).catch(() => resolve(false));
  });
}

/**
 * @param {Storage} storage
 * @param {string} key
 * @returns {Draft | null}
 */
function read(storage, key) {
  const draft = JSON.parse(storage.getItem(key) ?? 'null');
  return [draft?.name, draft?.text, draft?.saved].every(field => typeof field === 'string') ? draft : null;
}
