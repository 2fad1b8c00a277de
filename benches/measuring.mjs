// Runs and times the command line, and prints tables.

import { spawnSync } from 'node:child_process';
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, dirname, join, resolve } from 'node:path';
import { root } from '../tests/browser/harness.mjs';

/** @typedef {{ status: string, optimal: boolean, millis: number, values: Record<string, string> }} Answer */

const binary = resolve(root, process.env.CARGO_TARGET_DIR ?? 'target', 'release/elucidate');
const scratch = mkdtempSync(join(tmpdir(), 'elucidate-'));
process.on('exit', () => rmSync(scratch, { recursive: true }));

/**
 * Writes a temporary file, and returns its path.
 * @param {string} name
 * @param {string} text
 */
export function scratchFile(name, text) {
  writeFileSync(join(scratch, name), text);
  return join(scratch, name);
}

/**
 * Runs a program to its end, under GNU time for its peak memory.
 * @param {string} program
 * @param {string[]} args
 */
export function measure(program, args) {
  const report = join(scratch, 'memory');
  const start = performance.now();
  const ran = spawnSync('time', ['-q', '-f%M', '-o', report, program, ...args], { encoding: 'utf8', maxBuffer: 2 ** 31 });
  const millis = performance.now() - start;
  if (!ran.stdout) throw new Error(`${program} ${args.join(' ')}: ${ran.error ?? ran.stderr}`);
  return { output: ran.stdout, millis, megabytes: Number(readFileSync(report, 'utf8')) / 1024 };
}

/** @param {string[]} args */
export const elucidate = (...args) => measure(binary, args);

/** @param {string[]} args */
export function prove(...args) {
  const { output, ...cost } = elucidate('prove', ...args, '--format', 'json');
  /** @type {Answer[]} */
  const answers = output.trimEnd().split('\n').map((line) => JSON.parse(line));
  return { answers, ...cost };
}

/**
 * The entailed goals of NAME.goals.jsonl, whose lines are `{"sub": IRI, "super": IRI, "entailed": BOOLEAN}`.
 * @param {string} folder where that file is, unless it lies beside the ontology
 * @param {string} ontology
 */
export function goalsOf(folder, ontology) {
  const name = `${basename(ontology).split('.')[0]}.goals.jsonl`;
  const beside = join(dirname(ontology), name);
  const source = existsSync(beside) ? beside : join(folder, name);
  const entries = readFileSync(source, 'utf8').trimEnd().split('\n').map((line) => JSON.parse(line));
  const goals = entries.filter((entry) => entry.entailed).map((entry) => `<${entry.sub}> ⊑ <${entry.super}>`);
  return { source, first: goals[0], list: scratchFile('goals.txt', goals.join('\n')) };
}

/**
 * @param {number[]} values
 * @param {number} fraction
 */
export function quantile(values, fraction) {
  return values.toSorted((a, b) => a - b)[Math.min(values.length - 1, Math.floor(fraction * values.length))];
}

/** @param {number[]} values */
export const median = (values) => quantile(values, 0.5);

/** @param {number} value */
export const rounded = (value) => value.toLocaleString('en', { maximumSignificantDigits: value < 100 ? 2 : 3 });

/** @param {(string | number)[]} cells */
export function printRow(...cells) {
  console.log(`| ${cells.map((cell) => (typeof cell === 'number' ? rounded(cell) : cell)).join(' | ')} |`);
}

/** @param {string[]} titles */
export function printHead(...titles) {
  printRow(...titles);
  console.log(`|${'---|'.repeat(titles.length)}`);
}
