import { ServiceError } from '@ranksweep/contract';
import { InputError } from '@ranksweep/matrix';

/** Turns a reader's refusal into the service's, with the field that it concerns. */
export async function within<Result>(
  field: string,
  read: () => Result,
  verb = 'read',
): Promise<Awaited<Result>> {
  try {
    return await read();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const { code, message, line, column } = error;
    throw new ServiceError(
      code === 'limit-exceeded' ? 'limit_exceeded' : 'invalid_input',
      `Cannot ${verb} the ${field}. ${message}`,
      { place: { field, line, column } },
    );
  }
}
