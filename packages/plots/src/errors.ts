/** An option that does not fit the data. The message gives the remedy. */
export class PlotError extends Error {
  override readonly name = 'PlotError';

  constructor(
    readonly field: string,
    message: string,
  ) {
    super(message);
  }
}
