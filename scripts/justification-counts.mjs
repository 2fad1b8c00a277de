// Compares the numbers of justifications and repairs with a list of the right ones. Arguments: ELUCIDATE ONTOLOGY COUNTS.jsonl
// Each line of the list has `sub`, `super`, and for both kinds the count and the size of the smallest set, or null.

import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';

const [elucidate, ontology, list] = process.argv.slice(2);

/** @param {string} text */
const jsonLines = (text) => text.trimEnd().split('\n').map((line) => JSON.parse(line));

for (const [command, kind] of [['justify', 'justifications'], ['repair', 'repairs']]) {
  const cases = jsonLines(readFileSync(list, 'utf8')).filter((own) => own[kind] !== null);
  const input = cases.map((own) => `<${own.sub}> ⊑ <${own.super}>`).join('\n');
  const flags = [command, ontology, '--goals', '-', '--deriver', 'el', '--time-limit', '60'];
  const answers = jsonLines(execFileSync(elucidate, flags, { input, encoding: 'utf8', maxBuffer: 2 ** 30, stdio: ['pipe', 'pipe', 'ignore'] }));
  const wrong = cases.filter((own, index) => {
    const { sets, complete } = answers[index];
    return !complete || sets.length !== own[kind] || (sets[0]?.length ?? null) !== own[`${kind}_least`];
  });
  for (const own of wrong) console.log(`wrong: ${kind} of ${own.sub} ⊑ ${own.super}`);
  console.log(`${ontology}: the ${kind} of ${cases.length - wrong.length} of ${cases.length} goals are right`);
  if (wrong.length > 0 || cases.length === 0) process.exitCode = 1;
}
