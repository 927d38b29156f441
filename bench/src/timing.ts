export async function medianSeconds(
  repeats: number,
  work: () => Promise<unknown>,
): Promise<number> {
  const times: number[] = [];
  while (times.length < repeats) {
    const start = performance.now();
    await work();
    times.push((performance.now() - start) / 1000);
  }
  return times.sort((a, b) => a - b)[Math.floor(repeats / 2)] as number;
}
