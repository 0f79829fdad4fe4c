import { download, el } from '/dom.js';
import { folderHeader } from '/folder.js';

const unreachable = { message: 'The workbench does not answer.', hint: "Start it again with 'nonius serve'." };

const headers = { 'Content-Type': 'application/json', ...folderHeader };

const send = (method, path, body, signal) =>
  fetch(path, { method, signal, headers, body: body && JSON.stringify(body) });

/** Gives {ok, status, data}. A failure of any kind but an abort has its reasons in data.problems. */
export async function call(method, path, body, signal) {
  try {
    const response = await send(method, path, body ?? undefined, signal);
    return { ok: response.ok, status: response.status, data: await response.json() };
  } catch (failure) {
    if (signal?.aborted) throw failure;
    return { ok: false, status: 0, data: { problems: [unreachable] } };
  }
}

/** Gives a function like call, of which each use cancels the one before. A cancelled one gives null. */
export function latest() {
  let running;
  return async (method, path, body) => {
    running?.abort();
    const { signal } = running = new AbortController();
    const response = await call(method, path, body, signal).catch(() => null);
    return signal.aborted ? null : response;
  };
}

function problemList(problems) {
  return el('ul', { class: 'problems' }, problems.map(({ message, hint, source, line }) => el('li', {},
    source && el('span', { class: 'hint' }, line ? `${source}, line ${line}: ` : `${source}: `),
    message,
    hint && el('div', { class: 'hint' }, hint))));
}

// The page has its own first heading, so the report's go one level down.
function report(html) {
  const { content } = Object.assign(el('template'), { innerHTML: html });
  for (const heading of content.querySelectorAll('h1, h2, h3')) heading.setAttribute('aria-level', Number(heading.tagName[1]) + 1);
  return content;
}

const announcer = document.querySelector('main').appendChild(el('p', { class: 'visually-hidden', role: 'status' }));

/** Shows a response's report or problems. A screen reader hears the gist, and not the whole report. */
export function showResult(element, response) {
  if (!response) return;
  element.replaceChildren(response.ok ? report(response.data.html) : problemList(response.data.problems));
  const gist = response.ok ? element.querySelector('.banner .word') : null;
  announcer.textContent = response.ok ? `Report updated. ${gist?.textContent ?? ''}` : 'There are problems with the input.';
}

/** Downloads a report. Gives the response, which holds the problems if there is none. */
export async function saveReport(path, body, format, name) {
  const response = await send('POST', path, { ...body, format }).catch(() => null);
  if (response?.ok) {
    download(await response.blob(), name.endsWith(`.${format}`) ? name : `${name}.${format}`);
    return { ok: true, status: response.status, data: {} };
  }

  const data = await response?.json() ?? { problems: [unreachable] };
  alert(`The report cannot be made. ${data.problems[0].message}`);
  return { ok: false, status: response?.status ?? 0, data };
}
