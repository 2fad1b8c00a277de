// The memory of the space-bounded procedures on the ELI counter, beside that of Algorithm 1, which builds the structure.

import { elucidate, printHead, printRow, prove, rounded, scratchFile } from './measuring.mjs';

const PROCEDURES = [['depth', '1000'], ['tree-size', '1000000']];

printHead('bits', 'Algorithm 1, MB', ...PROCEDURES.map(([measure]) => `the procedure for ${measure}, MB`));
for (const bits of ['2', '4', '6', '8', '16', '32']) {
  const theory = scratchFile('counter.dl', elucidate('generate', 'counter', bits).output);
  const procedures = PROCEDURES.map(([measure, bound]) => elucidate('decide', theory, '--measure', measure, '--bound', bound, '--time-limit', '2'));
  printRow(bits, prove(theory, '--measure', 'depth', '--time-limit', '2').megabytes, ...procedures.map((run) => rounded(run.megabytes) + (run.output.startsWith('Unknown') ? ', cut off' : '')));
}
