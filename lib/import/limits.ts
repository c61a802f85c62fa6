import type { Origin } from '../workspace/origin';
import { Refusal } from './refusal';

const MB = 1024 * 1024;

export const MAX_FILE_BYTES = 5 * MB;
const MAX_TOTAL_BYTES = 50 * MB;
/** A zipped Karaf home is mostly jars, which are never unpacked. */
const MAX_ZIP_BYTES = 500 * MB;
const MAX_FILES = 5000;
const MAX_VALUE_LENGTH = MB;
/** Of brackets, quotes, placeholders, and files that refer to files. */
export const MAX_NESTING = 64;

const inMegabytes = (bytes: number): string => `${Math.round((bytes / MB) * 10) / 10} MB`;

const sizeLimitOf = (path: string): number => (path.toLowerCase().endsWith('.zip') ? MAX_ZIP_BYTES : MAX_FILE_BYTES);

export const tooLarge = (file: string): Refusal =>
  new Refusal(`The file is larger than the limit of ${inMegabytes(sizeLimitOf(file))}.`, { file });

/** Counts what is about to be read, so that a limit is met before the memory is spent. */
export class ReadingBudget {
  private files = 0;
  private bytes = 0;

  spend(file: string, size: number): void {
    if (size > sizeLimitOf(file)) throw tooLarge(file);
    this.files += 1;
    if (sizeLimitOf(file) === MAX_FILE_BYTES) this.bytes += size;
    const limit = this.files > MAX_FILES ? `${MAX_FILES} files` : inMegabytes(MAX_TOTAL_BYTES);
    if (this.files > MAX_FILES || this.bytes > MAX_TOTAL_BYTES) {
      throw new Refusal(`With this file the import passes the limit of ${limit}. Give only the configuration.`, {
        file,
      });
    }
  }
}

export function checkGrowth(text: string, origin: Origin): void {
  if (text.length <= MAX_VALUE_LENGTH) return;
  throw new Refusal(`A value grows past the limit of ${inMegabytes(MAX_VALUE_LENGTH)} here.`, origin);
}

export function checkNesting(depth: number, origin: Origin): void {
  if (depth > MAX_NESTING)
    throw new Refusal(`This is nested more than ${MAX_NESTING} deep, or refers to itself.`, origin);
}
