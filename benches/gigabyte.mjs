// Time and memory of the command line on a generated file of 1 GB.

import { appendFileSync, statSync } from 'node:fs';
import { FUNCTIONAL_START, functionalClass } from './generated.mjs';
import { printHead, printRow, prove, scratchFile } from './measuring.mjs';

const CLASSES_AT_ONCE = 10_000;

const file = scratchFile('huge.ofn', FUNCTIONAL_START);
let classes = 0;
while (statSync(file).size < 1e9) {
  appendFileSync(file, Array.from({ length: CLASSES_AT_ONCE }, (_, n) => functionalClass(classes + n)).join(''));
  classes += CLASSES_AT_ONCE;
}
appendFileSync(file, ')');

const { answers, millis, megabytes } = prove(file, '--goal', `C${classes - 1} ⊑ C0`);
if (!answers[0].optimal) throw new Error('no optimal proof');
printHead('classes', 'seconds', 'MB');
printRow(classes, millis / 1000, megabytes);
