// The time to mark 300 hand-ins, each with six whole proofs of the lecture's goal, built forwards.

import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../tests/browser/harness.mjs';
import { elucidate, printHead, printRow, scratchFile } from './measuring.mjs';

const TASKS = 6;
const lecture = join(root, 'src/examples/lecture.dl');

printHead('calculus', 'moves in a hand-in', 'full marks', 'ms');
for (const calculus of ['el', 'textbook', 'envelope', 'eli', 'dl']) {
  /** @type {{ vertices: { sentence: string, rule: string | null, premises: number[] }[] }} */
  const { vertices } = JSON.parse(elucidate('prove', lecture, '--deriver', calculus, '--format', 'json').output);
  const steps = vertices.filter((vertex) => vertex.rule);
  const moves = steps.map(({ sentence, rule, premises }) => ({ rule, conclusion: sentence, premises: premises.map((index) => vertices[index].sentence) }));
  const attempts = Array(TASKS).fill({ moves });

  const sheet = `sheet: Lecture\ncalculus: ${calculus}\n${`task: prove\n${readFileSync(lecture, 'utf8')}\n`.repeat(TASKS)}`;
  const handIn = (/** @type {number} */ number) => JSON.stringify({ format: 'elucidate-hand-in', version: 1, student: `Student ${number}`, attempts });
  const files = Array.from({ length: 300 }, (_, number) => scratchFile(`${number}.json`, handIn(number)));
  const { output, millis } = elucidate('mark', scratchFile('lecture.sheet', sheet), ...files, '--format', 'csv');
  printRow(`\`${calculus}\``, String(TASKS * moves.length), String(output.split(`,1,${TASKS},${TASKS},`).length - 1), millis);
}
