// How many bits the ELI counter may have before its least depth is out of reach in 10 s.

import { elucidate, printHead, printRow, prove, scratchFile } from './measuring.mjs';

printHead('bits', 'depth', 'known to be optimal', 'ms', 'MB');
for (let bits = 2; ; bits++) {
  const theory = scratchFile('counter.dl', elucidate('generate', 'counter', String(bits)).output);
  const { answers, millis, megabytes } = prove(theory, '--measure', 'depth', '--time-limit', '10');
  const [{ status, optimal, values }] = answers;
  printRow(String(bits), values.depth ?? 'no proof', optimal ? 'yes' : 'no', millis, megabytes);
  if (status !== 'proved') break;
}
