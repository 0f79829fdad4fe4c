// Offers the unsaved texts that closed tabs have left.
import { whileInSight } from '/disk-watch.js';
import { el } from '/dom.js';
import { discardDraft, leftDrafts } from '/drafts.js';

/** @typedef {import('/drafts.js').Draft} Draft */

/** @param {(draft: Draft) => Promise<boolean>} restore Opens a draft; false if the user would rather stay. */
export function draftOffers(restore) {
  const element = el('div', { role: 'status' });
  let shown = '[]';

  async function refresh() {
    const left = await leftDrafts();
    const listed = JSON.stringify(left.map(({ slot, draft }) => [slot, draft.time]));
    if (listed !== shown) element.replaceChildren(...left.map(offer));
    shown = listed;
  }

  /** @param {{slot: string, draft: Draft, isOfThisFolder: boolean}} left */
  function offer({ slot, draft, isOfThisFolder }) {
    function discard() {
      discardDraft(slot);
      return refresh();
    }

    async function take() {
      // With no version, Save asks for a name, and does not write to a file that the text may not be from.
      if (await restore(isOfThisFolder ? draft : { ...draft, version: null })) await discard();
    }

    const origin = isOfThisFolder ? 'A closed tab' : 'An earlier visit, perhaps to another folder,';
    return el(
      'p',
      { class: 'caution-bar' },
      `${origin} left unsaved changes to ${draft.name}.`,
      el('button', { type: 'button', onclick: take }, 'Restore them'),
      el('button', { type: 'button', onclick: discard }, 'Discard them'),
    );
  }

  whileInSight(refresh);
  refresh();
  return element;
}
