import { randomInt } from 'node:crypto';

const TIME_DIGITS = 9;
const RANDOM_DIGITS = 9;
const END_OF_TIME = 36 ** TIME_DIGITS - 1;
const ID = /^[a-z]{3}_[0-9a-z]{18}$/;

let lastTime = 0;

export function randomToken(): string {
  return randomInt(36 ** RANDOM_DIGITS)
    .toString(36)
    .padStart(RANDOM_DIGITS, '0');
}

/** Later ids sort first, so that a plain ascending listing gives the newest first. */
export function newId(prefix: string): string {
  lastTime = Math.max(Date.now(), lastTime + 1);
  const countdown = (END_OF_TIME - lastTime).toString(36).padStart(TIME_DIGITS, '0');
  return `${prefix}_${countdown}${randomToken()}`;
}

/** Only such a text may become part of a key. */
export function isId(text: string): boolean {
  return ID.test(text);
}

export function timeOfId(id: string): number {
  return END_OF_TIME - Number.parseInt(id.slice(-TIME_DIGITS - RANDOM_DIGITS, -RANDOM_DIGITS), 36);
}
