export { listArchive, type NamedFile, type SeekableFile } from './archive';
export { ByteReader, peek, type Bytes } from './bytes';
export { unpack } from './unpack';
export { checkEncoding } from './encoding';
export { findFix, fixFields, fixMessages, withPlainSoh, type FixField } from './fix-fields';
export { readLines, type Line } from './lines';
export {
  openFile,
  openUnpacked,
  type FileLimits,
  type OpenedFile,
  type TextFile,
  type WorkbookFile,
} from './open-file';
export { countLines, headerKey, readRows, readTable } from './rows';
export type { TableRow } from './table-row';
export { CSV_TYPE, XLSX_TYPE, unescapeCell, writeCsv, writeXlsx, type CellValue, type OutputSheet } from './writers';
export { sniffSeparator } from './csv-reader';
export { showNumber } from './xlsx-numbers';
export { columnIndex, sheetParts } from './xlsx-reader';
export { readPart } from './xml-part';
export { openZip } from './zip';
