import type { ErrorCode, Limits, Place } from '@ranksweep/contract';
import type { TASKS, TaskName } from './catalogue.js';

export type TaskInput<Name extends TaskName> = Parameters<(typeof TASKS)[Name]>[1];
export type TaskOutput<Name extends TaskName> = Awaited<ReturnType<(typeof TASKS)[Name]>>;

export interface TaskMessage {
  readonly name: TaskName;
  readonly input: unknown;
  readonly data: string;
  readonly project: string;
  readonly limits: Limits;
}

export type TaskResult =
  | { readonly output: unknown }
  | { readonly refusal: { code: ErrorCode; detail: string; place: Place | undefined } }
  | { readonly error: unknown };

export type TaskAnswer = TaskResult & { readonly residentBytes: number };
