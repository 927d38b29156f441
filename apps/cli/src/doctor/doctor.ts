import { readSettings } from '@ranksweep/contract';
import { messageOf } from '../errors.js';
import { CHECKS } from './checks.js';

/** Prints each finding as it is made. Rejects if the service could not run with these settings. */
export async function doctor(): Promise<void> {
  const settings = readSettings(process.env);
  const width = Math.max(...CHECKS.map(({ name }) => name.length));
  const failures: string[] = [];
  for (const { name, isRequired, examine } of CHECKS) {
    let status = 'ok';
    let finding: string;
    try {
      finding = await examine(settings);
    } catch (error) {
      status = isRequired(settings) ? 'FAILED' : 'absent';
      finding = messageOf(error);
      if (isRequired(settings)) failures.push(name);
    }
    const label = `${status.padEnd(6)}  ${name.padEnd(width)}  `;
    console.log(label + finding.replaceAll('\n', `\n${' '.repeat(label.length)}`));
  }
  if (failures.length > 0) throw new Error(`Mend these first: ${failures.join(', ')}.`);
  console.log('\nRanksweep can run here.');
}
