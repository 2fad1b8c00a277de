// The package's main entry. What it exports is released, and must keep working.

import init, { Files, Theory } from './engine.js';
import type {
  Answer, Comparison, Diagnostic, Hierarchy, InputFile, Justifications, JustifyQuery, Place, Query, Question, SvgQuery,
} from './types.js';

export type * from './types.js';

/** What is wrong with some input. Its `message` has the place and the hint in words. */
export class ElucidateError extends Error {
  override readonly name = 'ElucidateError';
  /** How to mend it. */
  readonly hint: string | null;
  readonly place: Place | null;

  constructor(message: string, hint: string | null = null, place: Place | null = null) {
    super(message);
    this.hint = hint;
    this.place = place;
  }
}

/** Calls into the engine, which throws plain objects. */
function call<T>(work: () => T): T {
  try {
    return work();
  } catch (thrown) {
    if (thrown instanceof Error) throw thrown;
    const { headline, diagnostic } = thrown as { headline: string; diagnostic: Diagnostic };
    throw new ElucidateError(headline, diagnostic.hint, diagnostic.place);
  }
}

interface NodeGlobals {
  process?: { getBuiltinModule?(name: 'node:fs/promises'): { readFile(url: URL): Promise<BufferSource> } };
}

async function start(): Promise<void> {
  const url = new URL('./engine_bg.wasm', import.meta.url);
  // Node cannot fetch a file. Its module is not imported, so that a bundler does not go looking for it.
  const files = (globalThis as NodeGlobals).process?.getBuiltinModule?.('node:fs/promises');
  try {
    await init({ module_or_path: files && url.protocol === 'file:' ? await files.readFile(url) : url });
  } catch (cause) {
    const remedy = 'A bundler must keep it beside index.js; in Vite, put "elucidate" in optimizeDeps.exclude.';
    throw new Error(`The engine could not be loaded from ${url}. ${remedy}`, { cause });
  }
}

let starting: Promise<void> | undefined;

function started(): Promise<void> {
  starting ??= start().catch((cause: unknown) => {
    starting = undefined;
    throw cause;
  });
  return starting;
}

/** A theory, kept ready for any number of goals. It works in the thread that calls it. */
export class Engine {
  #theory: Theory | undefined;
  /** What looks wrong in the files, without keeping them from being read. */
  readonly warnings: Diagnostic[];

  private constructor(theory: Theory) {
    this.#theory = theory;
    this.warnings = theory.warnings() as Diagnostic[];
  }

  /** Reads axioms in the notation. */
  static async fromText(text: string): Promise<Engine> {
    if (typeof text !== 'string') throw new TypeError('fromText takes a string');
    await started();
    return new Engine(call(() => Theory.from_text(text)));
  }

  /** Reads files as one theory: OWL in any syntax, OBO, or the notation. Imports are looked for among them. */
  static async fromFiles(files: Iterable<InputFile>): Promise<Engine> {
    await started();
    const opened = new Files();
    for (const { name, bytes } of files) {
      const view = bytes instanceof ArrayBuffer ? new Uint8Array(bytes) : bytes;
      if (typeof name !== 'string' || !ArrayBuffer.isView(view)) throw new TypeError('each file needs a name, and bytes');
      opened.add(name, view);
    }
    return new Engine(call(() => Theory.from_files(opened)));
  }

  /** An optimal proof, or why there is none. */
  async prove(query: Query = {}): Promise<Answer> {
    return this.#ask(query, (theory) => theory.prove(query)) as Answer;
  }

  /** An optimal proof for each measure, and the Pareto front of depth against tree size. */
  async compare(query: Question = {}): Promise<Comparison> {
    return this.#ask(query, (theory) => theory.compare(query)) as Comparison;
  }

  /** The minimal sets of axioms from which the goal follows. */
  async justify(query: JustifyQuery = {}): Promise<Justifications> {
    return this.#ask(query, (theory) => theory.justify(query)) as Justifications;
  }

  /** The hierarchies of classes and roles, and the types of individuals. */
  async classify(query: Pick<Question, 'deriver'> = {}): Promise<Hierarchy> {
    return this.#ask(query, (theory) => theory.classify(query)) as Hierarchy;
  }

  /** The proof that `prove` gives, as an SVG file that stands alone. It is an error if there is none. */
  async svg(query: SvgQuery = {}): Promise<string> {
    return this.#ask(query, (theory) => theory.svg(query));
  }

  /** Gives the theory's memory back now, rather than at some later garbage collection. */
  free(): void {
    this.#theory?.free();
    this.#theory = undefined;
  }

  #ask<T>(query: object, work: (theory: Theory) => T): T {
    // On its way to the engine it would become null, and be passed over.
    if (Object.values(query ?? {}).some(Number.isNaN)) throw new ElucidateError('a query cannot have NaN');
    const theory = this.#theory;
    if (!theory) throw new ElucidateError('this engine has been freed');
    return call(() => work(theory));
  }
}
