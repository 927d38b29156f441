import { mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { constants } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { MissingData } from './data/datasets.js';
import { messageOf, verdictText } from './format.js';
import { describeHardware } from './hardware.js';
import type { Measurement } from './measurements.js';
import { readPlan } from './options.js';
import type { Bench, Section } from './types.js';

/** Not in the system's temporary folder, which may be in memory and would flatter the store. */
const CACHE = fileURLToPath(new URL('../.cache', import.meta.url));

function makeScratch(): string {
  mkdirSync(CACHE, { recursive: true });
  const scratch = mkdtempSync(join(CACHE, 'run-'));
  process.on('exit', () => rmSync(scratch, { recursive: true, force: true, maxRetries: 5 }));
  for (const name of ['SIGINT', 'SIGTERM'] as const) {
    process.on(name, () => process.exit(128 + constants.signals[name]));
  }
  return scratch;
}

/** A missed target is a result. Only a measurement that breaks makes the command fail. */
async function attempt({ name, measure }: Measurement, bench: Bench): Promise<Section> {
  console.error(`\nMeasuring ${name}…`);
  try {
    return await measure(bench);
  } catch (error) {
    const isSkipped = error instanceof MissingData;
    if (!isSkipped) process.exitCode = 1;
    const text = `${isSkipped ? 'skipped' : 'failed'}: ${messageOf(error)}`;
    return { name, lines: [], figures: {}, verdicts: [{ met: isSkipped ? null : false, text }] };
  }
}

async function main(): Promise<void> {
  const { settings, measurements, json } = readPlan(process.argv);
  const bench = { ...settings, scratch: makeScratch() };
  const print = json ? console.error : console.log;
  const sections: Section[] = [];
  const report = (section: Section): void => {
    sections.push(section);
    const verdicts = section.verdicts.map(verdictText);
    const parts = [[`\n## ${section.name}`, ...section.lines], verdicts];
    print(
      parts
        .map((lines) => lines.join('\n'))
        .filter(Boolean)
        .join('\n\n'),
    );
  };
  report(describeHardware(bench));
  for (const measurement of measurements) report(await attempt(measurement, bench));

  print('\n## summary');
  for (const { name, verdicts } of sections) {
    for (const { met, text } of verdicts) print(verdictText({ met, text: `${name}: ${text}` }));
  }
  if (!json) return;
  const results = sections.map(({ name, figures, verdicts }) => ({ name, ...figures, verdicts }));
  console.log(JSON.stringify({ ...settings, results }, null, 2));
}

try {
  await main();
} catch (error) {
  console.error(messageOf(error));
  process.exitCode = 1;
}
