export type Origin = 'open' | 'save' | 'text' | 'table';

export const store: {
  readonly name: string;
  readonly text: string;
  set(change: { text?: string; name?: string }, origin: Origin): void;
  subscribe(listener: (origin: Origin) => void): void;
};
