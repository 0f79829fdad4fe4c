// What "Run a file" is to run. Whatever the user set stays set, and the report is always about the files that came last.
import { guess, likeness, uses } from '/guess.js';

/**
 * @typedef {import('/guess.js').Dropped} Dropped
 * @typedef {Record<string, string | undefined>} Values By the name of an argument or a flag.
 */

const subjectFields = ['FILE', 'SIZE|FILE'];
const partnerFields = ['HOLES', 'SHAFTS', '--datum'];

/** @param {Dropped} file */
const isDatum = file => /datum/i.test(file.name);

export class RunChoice {
  /** @type {Map<string, Dropped>} The newest last. */
  files = new Map();

  /** @type {Values} Those of other commands too, for when the user comes back to one. */
  values = {};

  /** @type {Set<string>} Which of 'command', 'KIND' and the partner fields are only guessed. */
  guessed = new Set(['command']);

  /** @param {string} command */
  constructor(command) {
    this.command = command;
  }

  /** @param {Values} shown The form's values, after the user has changed one. */
  type(shown) {
    for (const [name, value] of Object.entries(shown)) {
      if (value === (this.values[name] ?? '')) continue;
      this.guessed.delete(name);
      for (const field of subjectFields.includes(name) ? subjectFields : [name]) this.values[field] = value;
    }
  }

  /** @param {string} command */
  choose(command) {
    this.command = command;
    this.guessed.delete('command');
    if (command !== 'match' || this.values.HOLES || this.values.SHAFTS) return;
    for (const file of [...this.files.values()].slice(-2)) this.#placeInMatch(file);
  }

  /** @param {Dropped[]} added */
  add(added) {
    const subject = this.#subject();
    const helpers = added.filter(file => this.#isHelper(file));
    for (const file of added) {
      this.files.delete(file.name);
      this.files.set(file.name, file);
    }

    const [only, ...others] = added.filter(file => !helpers.includes(file));
    if (!only) return;
    if (others.length > 0) this.#take(guess(added));
    else this.#turnTo(only, subject);
  }

  /** @param {string} name */
  remove(name) {
    const subject = this.#subject();
    this.files.delete(name);
    for (const field of [...subjectFields, ...partnerFields]) {
      if (this.values[field] === name) this.values[field] = '';
    }

    const last = [...this.files.values()].at(-1);
    if (last && subject?.name === name && this.command !== 'match') this.#turnTo(last, subject);
  }

  /** What was guessed, as a sentence; empty if nothing was. */
  guesses() {
    const { KIND, HOLES, SHAFTS, '--datum': datum } = this.values;
    const isForm = this.command === 'form';
    const isMatch = this.command === 'match';
    const parts = [
      this.guessed.has('command') && `the command is ${this.command}`,
      isForm && KIND && this.guessed.has('KIND') && `the kind is ${KIND}`,
      isForm && datum && this.guessed.has('--datum') && `the datum is ${datum}`,
      isMatch && HOLES && this.guessed.has('HOLES') && `the holes are ${HOLES}`,
      isMatch && SHAFTS && this.guessed.has('SHAFTS') && `the shafts are ${SHAFTS}`,
    ].filter(Boolean);
    return parts.length > 0 && this.files.size > 0 ? `Guessed from names and headings: ${parts.join('; ')}.` : '';
  }

  #subject() {
    return this.files.get(this.values[this.command === 'match' ? 'HOLES' : 'FILE'] ?? '');
  }

  /**
   * Whether the present run needs a file: as its datum, as one side of its match, or because its study names it.
   * @param {Dropped} file
   */
  #isHelper(file) {
    if (this.command === 'match') return [this.values.HOLES, this.values.SHAFTS].includes(file.name);
    if (this.command === 'form' && this.values['--datum'] === file.name) return true;

    // A set's loop also visits what is added on the way: the imports of imports.
    const subject = this.#subject();
    const studies = new Set(subject ? [subject] : []);
    for (const study of studies) {
      if (uses(study, file)) return true;
      for (const other of this.files.values()) if (uses(study, other)) studies.add(other);
    }
    return false;
  }

  /**
   * @param {Dropped} file
   * @param {Dropped | undefined} before The subject until now.
   */
  #turnTo(file, before) {
    const isNextPart = before ? likeness(before) === likeness(file) : !this.guessed.has('command');
    if (this.command === 'match' && (isNextPart || !this.values.HOLES || !this.values.SHAFTS)) {
      this.#placeInMatch(file);
    } else if (this.command === 'form' && before && this.files.has(before.name) && isDatum(before) !== isDatum(file)) {
      const datum = this.files.get(this.values['--datum'] ?? '');
      if (!datum) this.#take(guess([before, file]));
      else this.#point(isDatum(file) ? ['--datum'] : subjectFields, file);
    } else if (isNextPart) {
      this.#point(subjectFields, file);
      const { KIND } = guess([file]).values;
      if (KIND && this.guessed.has('KIND') && !this.values['--datum']) this.values.KIND = KIND;
    } else {
      this.#take(guess([file]));
    }
  }

  /** @param {Dropped} file */
  #placeInMatch(file) {
    const isHoles = /hole|bore/i.test(file.name) || (!this.values.HOLES && !/shaft|pin/i.test(file.name));
    const field = isHoles ? 'HOLES' : 'SHAFTS';
    this.#point([field, ...subjectFields], file);
    this.guessed.add(field);
  }

  /**
   * @param {string[]} fields
   * @param {Dropped} file
   */
  #point(fields, file) {
    for (const field of fields) this.values[field] = file.name;
  }

  /** @param {import('/guess.js').Guess} guessed */
  #take({ command, values }) {
    const fields = ['KIND', ...partnerFields];
    for (const field of fields) this.values[field] = '';
    Object.assign(this.values, values);
    this.command = command;
    this.guessed = new Set(['command', ...fields]);
  }
}
