const ID_WORDS =
  'genes?|gen|ids?|identifier|entrez|probes?|set|names?|symbols?|features?|samples?|cells?|' +
  'index|rows?|accession|transcript|protein|peak|barcodes?|patient|subject|key|otu|asv|ref|' +
  'ncbi|ensembl|hugo|hgnc|locus|tag|target|nr|no|number|gène|nom|nombre';
const ID_HEADER = new RegExp(`^(?:${ID_WORDS}){1,4}$`);

const ANNOTATION_HEADER =
  /^(?:chr|chrom|chromosome|seqnames?|strand|(?:chrom|tx|gene)?(?:start|end|stop)|pos|position|(?:gene|transcript|eff|effective)?length|description|biotype)$/;

function letters(header: string): string {
  return header.toLowerCase().replace(/[\s_.#:-]/g, '');
}

/** Whether a column's header says that it holds ids: `gene`, `Entrez_Gene_Id`, but not `gene1`. */
export function namesAnId(header: string): boolean {
  return header === 'Unnamed: 0' || ID_HEADER.test(letters(header));
}

/** Whether a header is that of a column which describes features, even if it holds numbers. */
export function namesAnAnnotation(header: string): boolean {
  return namesAnId(header) || ANNOTATION_HEADER.test(letters(header));
}

/** The cells of a header that was written as a comment, without the `#`. */
export function uncomment(cells: readonly string[], spaceDelimited: boolean): string[] {
  const first = (cells[0] ?? '').replace(/^#+\s*/, '');
  return first === '' && spaceDelimited ? cells.slice(1) : [first, ...cells.slice(1)];
}
