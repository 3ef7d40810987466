export { fixFields, type FixField } from './fix-fields';
export { readLines, type Line } from './lines';
export { openFile, type Bytes, type OpenedFile, type TextFile, type WorkbookFile } from './open-file';
export { headerKey, readRows, readTable, type TableRow } from './rows';
export { CSV_TYPE, XLSX_TYPE, unescapeCell, writeCsv, writeXlsx, type Cell, type Sheet } from './writers';
