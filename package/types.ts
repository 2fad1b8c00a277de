// Queries and answers. They have the fields of the command's JSON.

export type Measure = 'depth' | 'tree-size' | 'size' | 'log-depth' | 'weighted-depth' | 'weighted-tree-size' | 'cutwidth';
export type Deriver = 'auto' | 'el' | 'textbook' | 'envelope' | 'eli' | 'dl';
export type Status = 'proved' | 'not-entailed' | 'over-bound' | 'unknown';

export interface Question {
  /** A sentence in the notation. By default, the theory's own `goal:` line. */
  goal?: string;
  /** The calculus. By default, `auto`. */
  deriver?: Deriver;
  /** In seconds. By default 10, for all that can take exponential time. */
  time_limit?: number;
}

export interface Query extends Question {
  /** What to minimise. By default, `tree-size`. */
  measure?: Measure;
  /** A measure of your own in place of `measure`, such as `"leaf: 1; step: 1 + sum(q^2)"`. Its value is `values.formula`. */
  formula?: string;
  /** The most that the proof may measure, such as `5` or `"7/2"`. */
  bound?: number | string;
}

export interface JustifyQuery extends Question {
  /** The most justifications to list. */
  limit?: number;
}

export interface SvgQuery extends Query {
  /** By default, `hypergraph`. */
  view?: 'hypergraph' | 'tree';
  /** Premises side by side, or a sentence a row. By default the first where it can be read, and otherwise the second. */
  layout?: 'auto' | 'paper' | 'rows';
}

export interface InputFile {
  /** For messages. The format is recognised by content. */
  name: string;
  bytes: Uint8Array | ArrayBuffer;
}

/** A stretch of one line. Lines and columns count from 1, in characters. */
export interface Place {
  /** The typed axioms, the goal, or a file. */
  input: 'Axioms' | 'Goal' | { Named: string };
  line: number;
  column: number;
  length: number;
  /** The whole line, if it is at hand. */
  excerpt: string | null;
}

export interface Diagnostic {
  message: string;
  hint: string | null;
  place: Place | null;
}

export interface Vertex {
  sentence: string;
  /** `null` for an axiom. */
  rule: string | null;
  /** Indices of earlier vertices. */
  premises: number[];
  /** For OWL input, the sentence in functional syntax. */
  owl?: string;
  /** Where a typed axiom stands. */
  line?: number;
  /** Where an axiom of an ontology stands. */
  source?: { file: string; line: number };
  /** The ranges of characters that helper names of a normal form stand for. */
  helpers?: [number, number][];
}

export interface Answer {
  version: number;
  status: Status;
  /** With `not-entailed`. If it is false, the goal may follow from `could_matter` or from what `caveats` lists. */
  certain?: boolean;
  could_matter?: string[];
  more_could_matter?: number;
  inconsistent?: boolean;
  goal: string;
  deriver: string;
  measure: Measure;
  optimal: boolean;
  millis: number;
  /** Strings, because they outgrow numbers. */
  values: Partial<Record<Measure | 'formula', string>>;
  lower_bound?: string;
  /** Why the status is unknown, or the proof not known to be optimal. */
  reason?: string;
  caveats?: string[];
  warnings?: Diagnostic[];
  /** The proof, with the goal last. Empty if there is none. */
  vertices: Vertex[];
}

export interface Comparison {
  version: number;
  /** One for each measure. */
  proofs: Answer[];
  /** The Pareto front of depth against tree size, by rising depth. */
  pareto: Answer[];
  /** Why the front is missing, if it is. */
  reason?: string;
}

export interface Justifications {
  version: number;
  status: Status;
  certain?: boolean;
  goal: string;
  deriver: string;
  kind: 'justifications';
  millis: number;
  axioms: { sentence: string; owl: string; file?: string; line?: number; also_at?: string[] }[];
  /** Indices into `axioms`, the smallest set first. */
  sets: number[][];
  /** The axioms that are in every justification. */
  common: number[];
  /** Whether there is no other set. If not, `reason` says why. */
  complete: boolean;
  reason?: string;
  caveats?: string[];
  warnings?: Diagnostic[];
}

export interface Hierarchy {
  version: number;
  classes: { class: string; satisfiable: boolean; equivalents: string[]; parents: string[] }[];
  individuals?: { individual: string; types: string[] }[];
  roles?: { role: string; equivalents: string[]; parents: string[] }[];
  /** `false` if a class may have more superclasses than are listed. */
  certain?: boolean;
  caveats?: string[];
}
