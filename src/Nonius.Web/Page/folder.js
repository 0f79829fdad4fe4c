// The folder that this page was opened on. The server writes its name into the page, and refuses calls meant for another.
const label = /** @type {HTMLElement} */ (document.querySelector('.masthead .folder'));

export const folderHeader = { 'Nonius-Folder': label.dataset.folder ?? '' };
export const folder = decodeURIComponent(folderHeader['Nonius-Folder']);

label.textContent = folder;

/**
 * Whether a call found no server for this folder: none is running, or one that serves another.
 * @param {import('/api.js').Answer<unknown>} answer
 */
export const isUnanswered = answer => answer.status === 0 || answer.status === 412;
