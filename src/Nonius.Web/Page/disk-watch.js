// Notices when files change on disk. A file's stamp is a text from the server that changes when the file does.
import { call } from '/api.js';

const pauseMs = 1000;

/**
 * Runs a check whenever the page comes to the front, and now and then while it is in sight.
 * @param {() => Promise<void>} check
 */
export function whileInSight(check) {
  let isChecking = false;
  async function run() {
    if (isChecking || document.hidden) return;
    isChecking = true;
    await check().finally(() => {
      isChecking = false;
    });
  }

  setInterval(run, pauseMs);
  addEventListener('focus', run);
  document.addEventListener('visibilitychange', run);
}

/**
 * Gives a function that sets the files to watch, each with the stamp that it is known to have. One with null is not on disk.
 * @param {(stamps: Record<string, string>) => void} onChange A file that has gone has an empty stamp.
 * @returns {(stamps: Record<string, string | null>) => void}
 */
export function diskWatch(onChange) {
  /** @type {[string, string | null][]} */
  let known = [];

  whileInSight(async () => {
    const asked = known;
    if (asked.length === 0) return;
    /** @type {import('/api.js').Answer<Record<string, string>>} */
    const answer = await call('POST', '/api/stamps', { names: asked.map(([name]) => name) });
    if (!answer.ok || asked !== known || asked.every(([name, stamp]) => answer.data[name] === stamp)) return;
    known = Object.entries(answer.data);
    onChange(answer.data);
  });

  return stamps => {
    known = Object.entries(stamps).filter(([, stamp]) => stamp !== null);
  };
}
