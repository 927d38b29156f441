export function signatureId(index: number): string {
  return `S${index + 1}`;
}

export function signatureIds(k: number): string[] {
  return Array.from({ length: k }, (_, index) => signatureId(index));
}
