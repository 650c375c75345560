// Prints a Parquet file as CSV, by a reader that is not ours. Arguments: the folder with node_modules, the file.
const { pathToFileURL } = require('node:url');

(async () => {
  const [modules, path] = process.argv.slice(2);
  const reader = await import(pathToFileURL(`${modules}/node_modules/hyparquet/src/node.js`));
  const rows = await reader.parquetReadObjects({ file: await reader.asyncBufferFromFile(path) });
  console.log([Object.keys(rows[0]), ...rows.map(Object.values)].map((row) => row.join(',')).join('\n'));
})();
