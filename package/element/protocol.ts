// What the elements of a page ask their worker, and what it answers.

import type { Status } from '../types.js';

export interface Request {
  axioms: string;
  /** As for `Engine.svg`, but straight from attributes. */
  query: Record<string, string | number | null>;
  width: number;
  height: number;
}

/** `src/js/figure.rs` says what the fields are. */
export interface Figure {
  status: Status;
  goal: string;
  summary: string;
  elements: string;
  width: number;
  height: number;
  scale: number;
  captions: string[];
  appearances: number[];
}

export type Reply = { figure: Figure } | { error: string; hasCrashed: boolean };
