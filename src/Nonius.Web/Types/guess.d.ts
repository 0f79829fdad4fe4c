export interface Dropped {
  name: string;
  /** The start of its text. */
  start: string;
  base64: string;
}

export interface Guess {
  command: string;
  values: Record<string, string>;
}

export function guess(files: Dropped[]): Guess;

export function likeness(file: Dropped): string;

export function uses(study: Dropped, file: Dropped): boolean;
