/**
 * The Latin letter of a key pressed with Ctrl or ⌘; otherwise null. On a layout in another script, such as Cyrillic, it is the
 * letter that the key has on a US keyboard.
 * @param {KeyboardEvent} event
 */
export function shortcutOf(event) {
  if (!(event.ctrlKey || event.metaKey) || event.altKey) return null;
  if (/^[ -~]$/.test(event.key)) return event.key.toLowerCase();
  return /^Key([A-Z])$/.exec(event.code)?.[1]?.toLowerCase() ?? null;
}
