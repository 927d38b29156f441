/** The largest singular value over the least, of a matrix given by its rows. */
export async function conditionNumber(rows: number[][]): Promise<number> {
  if (rows.length < (rows[0]?.length ?? 1)) return Infinity;
  // Loaded here, so that no process pays for it at its start.
  const { SingularValueDecomposition } = await import('ml-matrix');
  return new SingularValueDecomposition(rows, {
    computeLeftSingularVectors: false,
    computeRightSingularVectors: false,
  }).condition;
}
