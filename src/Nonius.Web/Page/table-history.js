// What the table remembers beside the study's text: its undo and redo, the chosen result, and the factors of links set to "out".
import { shortcutOf } from '/shortcut.js';
import { store } from '/store.js';

/**
 * @typedef {object} Choices
 * @property {string | null} chain The result that the user chose; it may be no chain for a while, as its formula is retyped.
 * @property {{chain: string, link: string, factor: number}[]} dropped The newest first.
 *
 * @typedef {{text: string, choices: Choices}} Step
 * @typedef {{action: string, row?: string, value?: string, sign?: number}} Change
 * @typedef {{chain: string | null, inputs: {name: string, factor: number | null}[]}} View
 */

export class TableHistory {
  /** @type {Choices} */
  choices = { chain: null, dropped: [] };

  /** @type {Step[]} */
  earlier = [];

  /** @type {Step[]} */
  later = [];

  constructor() {
    let known = store.text;
    store.subscribe(origin => {
      if (origin === 'open') this.choices = { chain: null, dropped: [] };
      // The text has an undo of its own.
      if (origin === 'open' || (origin !== 'table' && store.text !== known)) {
        this.earlier = [];
        this.later = [];
      }
      known = store.text;
    });
  }

  /** @param {string} chain */
  choose(chain) {
    this.choices = { ...this.choices, chain };
  }

  /**
   * Changes the study's text.
   * @param {string} text
   * @param {boolean} [mergesUndo] Whether it goes on from the change before, as in a drag.
   */
  put(text, mergesUndo) {
    if (text === store.text) return;
    if (!mergesUndo || this.later.length > 0) this.earlier.push({ text: store.text, choices: this.choices });
    this.later = [];
    store.set({ text }, 'table');
  }

  /** @param {'undo' | 'redo'} way */
  step(way) {
    const [from, to] = way === 'undo' ? [this.earlier, this.later] : [this.later, this.earlier];
    const step = from.pop();
    if (!step) return;
    to.push({ text: store.text, choices: this.choices });
    this.choices = step.choices;
    store.set({ text: step.text }, 'table');
  }

  /**
   * The factor that a link had when it left a chain.
   * @param {string | undefined} link
   * @param {View} view
   */
  factorOf(link, view) {
    return this.choices.dropped.find(one => one.chain === view.chain && one.link === link)?.factor;
  }

  /**
   * Follows an edit that has been made.
   * @param {Change} change
   * @param {View} before
   */
  follow({ action, row, value, sign }, before) {
    const { chain, dropped } = this.choices;
    const factor = before.inputs.find(input => input.name === row)?.factor;
    if (action === 'direct' && sign === 0 && row && factor && before.chain) {
      this.choices = { chain, dropped: [{ chain: before.chain, link: row, factor }, ...dropped] };
    } else if (action === 'remove') {
      this.choices = { chain, dropped: dropped.filter(one => one.link !== row) };
    } else if (action === 'rename' && value) {
      const renamed = (/** @type {string} */ name) => (name === row ? value : name);
      this.choices = {
        chain: chain && renamed(chain),
        dropped: dropped.map(one => ({ ...one, chain: renamed(one.chain), link: renamed(one.link) })),
      };
    }
  }
}

/**
 * Gives Ctrl+Z, Ctrl+Shift+Z and Ctrl+Y to the table while it is in sight. The browser's own undo knows only typing, and would
 * take back some earlier edit to a cell.
 * @param {HTMLElement} table
 * @param {(way: 'undo' | 'redo') => void} step
 */
export function listenForUndo(table, step) {
  addEventListener('keydown', event => {
    const letter = shortcutOf(event);
    if ((letter !== 'z' && letter !== 'y') || !table.checkVisibility()) return;
    if (document.querySelector('dialog[open]') || isBeingTypedIn(event.target)) return;
    event.preventDefault();
    step(letter === 'y' || event.shiftKey ? 'redo' : 'undo');
  });
}

/** @param {EventTarget | null} field */
function isBeingTypedIn(field) {
  if (!(field instanceof HTMLInputElement)) return false;
  const isOfNewLink = field.form !== null;
  return isOfNewLink ? field.value !== '' : field.hasAttribute('data-unapplied');
}
