import type { MatrixReader } from '../read/reader.js';
import { withScratch } from '../read/scratch.js';
import { runIsolated } from './run.js';

function reader(job: 'hdf5' | 'arrow' | 'parquet', what: string): MatrixReader['read'] {
  return (source, context) =>
    withScratch(async (scratch) => runIsolated(job, await source.asFile(scratch), what, context));
}

export const hdf5Reader: MatrixReader = {
  format: 'h5ad',
  options: ['layer'],
  // MATLAB's files are HDF5 behind a banner.
  recognises: (start) =>
    !start.startsWith('MATLAB') &&
    [0, 512, 1024, 2048].some((at) => start.startsWith('\x89HDF\r\n\x1a\n', at)),
  read: reader('hdf5', 'HDF5 file'),
};

export const arrowReader: MatrixReader = {
  format: 'arrow',
  options: ['labelColumns'],
  recognises: (start) => start.startsWith('ARROW1\0') || start.startsWith('\xff\xff\xff\xff'),
  read: reader('arrow', 'Arrow file'),
};

export const parquetReader: MatrixReader = {
  format: 'parquet',
  options: ['labelColumns'],
  recognises: (start) => start.startsWith('PAR1\x15'),
  read: reader('parquet', 'Parquet file'),
};
