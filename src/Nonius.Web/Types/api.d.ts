export interface Problem {
  message: string;
  hint?: string | null;
  /** The kind of a doubt. */
  code?: string | null;
  source?: string | null;
}

/** The status is 0 where no server answered. */
export type Answer<T> = { ok: true; status: number; data: T } | { ok: false; status: number; data: { problems: Problem[] } };

type Method = 'GET' | 'POST' | 'PUT';

export function call<T>(method: Method, path: string, body?: object, signal?: AbortSignal): Promise<Answer<T>>;

export function latest(): <T>(method: Method, path: string, body?: object) => Promise<Answer<T> | null>;
