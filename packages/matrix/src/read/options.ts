import { InputError } from '../errors.js';
import { DELIMITERS } from '../text/cursor.js';
import type { ReadOptions } from '../types.js';

const CHOICES = {
  delimiter: Object.keys(DELIMITERS),
  decimal: ['point', 'comma'],
  storage: ['dense', 'sparse'],
};

export function checkOptions(options: ReadOptions): void {
  for (const name of ['skipLines', 'labelColumns'] as const) {
    const value = options[name] ?? 0;
    if (!Number.isInteger(value) || value < 0) {
      throw new InputError('invalid-option', `${name} must be a whole number, 0 or more.`);
    }
  }
  for (const name of ['delimiter', 'decimal', 'storage'] as const) {
    const value = options[name];
    if (value !== undefined && !CHOICES[name].includes(value)) {
      throw new InputError('invalid-option', `${name} must be one of ${CHOICES[name].join(', ')}.`);
    }
  }
}
