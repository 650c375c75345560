// Writes an hour at 2 A as gzipped Parquet, by a writer that is not ours. Arguments: as for read-parquet.cjs.
const { pathToFileURL } = require('node:url');
const { gzipSync } = require('node:zlib');

(async () => {
  const [modules, filename] = process.argv.slice(2);
  const writer = await import(pathToFileURL(`${modules}/node_modules/hyparquet-writer/src/node.js`));
  const column = (name, type, value) => ({ name, type, data: Array.from({ length: 61 }, (_, row) => value(row)) });
  writer.parquetWriteFile({
    filename,
    codec: 'GZIP',
    compressors: { GZIP: gzipSync },
    rowGroupSize: 25,
    columnData: [
      column('test_time_second', 'INT64', (row) => BigInt(60 * row)),
      column('voltage_volt', 'FLOAT', () => 4.2),
      column('current_ampere', 'DOUBLE', () => 2),
      column('surface_temperature_celsius', 'DOUBLE', (row) => (row % 2 ? null : 25)),
      column('step_type', 'STRING', () => 'CC_CHG'),
    ],
  });
})();
