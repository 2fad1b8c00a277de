// Time and memory of the command line on several shapes of input, at one size and at ten times that.

import { FUNCTIONAL_START, functionalClass } from './generated.mjs';
import { median, printHead, printRow, prove, rounded, scratchFile } from './measuring.mjs';

const OWL = 'http://www.w3.org/2002/07/owl#';

/**
 * @param {number} count
 * @param {(n: number) => string} item
 */
const each = (count, item, separator = '\n') => Array.from({ length: count }, (_, n) => item(n)).join(separator);

/** @param {number} n */
const term = (n) =>
  `[Term]\nid: X:${n}\nname: term ${n}\ndef: "${'Some words. '.repeat(40)}" []\n` +
  (n ? `is_a: X:${n >> 1}\nrelationship: part_of X:${n >> 2}\n` : '');

/** @type {[string, number, (size: number) => string[]][]} */
const shapes = [
  ['a chain of inclusions', 20_000, (size) => [each(size, (n) => `A${n} ⊑ A${n + 1}`), `A0 ⊑ A${size}`]],
  [
    'one wide conjunction',
    20_000,
    (size) => [`${each(size, (n) => `A ⊑ B${n}`)}\n${each(size, (n) => `B${n}`, ' ⊓ ')} ⊑ C`, 'A ⊑ C'],
  ],
  [
    'definitions that all take part',
    2_000,
    (size) => [
      `${each(size, (n) => `A${n + 1} ≡ P ⊓ ∃r.A${n}\nB${n + 1} ≡ P ⊓ ∃r.B${n}`)}\nA0 ⊑ B0`,
      `A${size} ⊑ B${size}`,
    ],
  ],
  ['an OBO file, 0.6 kB a term', 40_000, (size) => [`format-version: 1.2\n\n${each(size, term)}`, `X:${size - 1} ⊑ X:0`]],
  ['functional syntax, 0.2 kB a class', 40_000, (size) => [`${FUNCTIONAL_START}${each(size, functionalClass)})`, `C${size - 1} ⊑ C0`]],
  [
    'one RDF list',
    20_000,
    (size) => [`<urn:x#A> <${OWL}intersectionOf> (${each(size, (n) => `<urn:x#B${n}>`)}) ; a <${OWL}Class> .`, `A ⊑ B${size - 1}`],
  ],
];

printHead('shape', 'size', 'ms', 'MB', 'ms at 10×', 'MB at 10×');
for (const [shape, size, make] of shapes) {
  const [small, large] = [size, 10 * size].map((count) => {
    const [text, goal] = make(count);
    const file = scratchFile('theory', text);
    const runs = [1, 2, 3].map(() => prove(file, '--goal', goal));
    if (!runs[0].answers[0].optimal) throw new Error(`${shape}: no optimal proof at ${count}`);
    return [median(runs.map((run) => run.millis)), median(runs.map((run) => run.megabytes))];
  });
  printRow(shape, size, ...small, ...large.map((cost, kind) => `${rounded(cost)} (${rounded(cost / small[kind])}×)`));
}
