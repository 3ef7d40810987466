import type { ReplayInput } from '@crossbook/replay';
import type { ClassifiedFile } from './given-files';

/** Line numbers run on across a replay's files of crosses. This maps one back to its file and the line in it. */
export class LineFinder {
  constructor(private readonly files: Pick<ClassifiedFile, 'name' | 'lineOffset'>[]) {}

  /** "Line 7", or with several files, "Line 7 of monday.csv". */
  describe(line: number): string {
    const { file, fileLine } = this.find(line);
    return this.files.length > 1 ? `Line ${fileLine} of ${file}` : `Line ${line}`;
  }

  /** Sets `file` and `fileLine` on each logged message, and on the input itself if there are several files. */
  locate(input: ReplayInput): ReplayInput {
    if (this.files.length > 1) Object.assign(input, this.find(input.line));
    if ('logged' in input && input.logged)
      for (const message of Object.values(input.logged).flat()) Object.assign(message, this.find(message.line));
    return input;
  }

  private find(line: number): { file?: string; fileLine: number } {
    const file = this.files.findLast(({ lineOffset }) => lineOffset < line);
    return { file: file?.name, fileLine: line - (file?.lineOffset ?? 0) };
  }
}
