import { type DecodedText, decodeText } from '../decode-text';
import { type ImportOptions, INPUT_FORMATS, type InputFile, type InputFormat } from '../input-file';
import { ReadingBudget } from '../limits';
import type { MountedFile } from '../server';
import { baseName, cleanName, folderOf, joinPath, normalisePath, pathBelow } from './paths';
import { isOurBundle } from './worth-reading';

export class SourceFile {
  readonly path: string;
  readonly bytes: Uint8Array;
  readonly via: InputFile['via'];
  /** See `cleanName`. */
  readonly name: string;
  readonly folder: string;
  private split?: string[];
  private cache?: DecodedText & { unixText: string };

  constructor({ path, bytes, via }: InputFile) {
    this.path = normalisePath(path);
    this.bytes = bytes;
    this.via = via;
    this.name = cleanName(this.path);
    this.folder = folderOf(this.path);
  }

  get decoded(): DecodedText & { unixText: string } {
    if (!this.cache) {
      const decoded = decodeText(this.bytes);
      // Beside line feeds, a lone carriage return is content.
      const lineEnd = decoded.text.includes('\n') ? /\r\r?\n|\r$/g : /\r/g;
      this.cache = { ...decoded, unixText: decoded.text.replace(lineEnd, '\n').replace(/\x1a$/, '') };
    }
    return this.cache;
  }

  /** As its author meant it, with line feeds. */
  get text(): string {
    return this.decoded.unixText;
  }

  get lines(): readonly string[] {
    this.split ??= this.text.split('\n');
    return this.split;
  }

  /** The format that its first comment names, if we wrote it. */
  get exportFormat(): InputFormat | undefined {
    const [, named] = /^(?:#|rem) unomi-config export: format=([\w-]+)/m.exec(this.text.slice(0, 200)) ?? [];
    return INPUT_FORMATS.find((format) => format === named);
  }

  get isOurs(): boolean {
    return this.exportFormat !== undefined;
  }
}

export const mountedFile = (source: SourceFile, below = ''): MountedFile => ({
  below,
  source,
  bytes: source.bytes,
  origin: { file: source.path },
});

const isZip = ({ bytes, path }: InputFile) =>
  path.toLowerCase().endsWith('.zip') || (bytes[0] === 0x50 && bytes[1] === 0x4b && (bytes[2] === 3 || bytes[2] === 5));

/** The inputs, and the files that they refer to. */
export class FileSet {
  private readonly byPath: Map<string, SourceFile>;
  private readonly fetched = new Set<string>();

  private constructor(
    readonly given: readonly SourceFile[],
    private readonly lookUp: ImportOptions['lookUp'],
  ) {
    this.byPath = new Map(given.map((file) => [file.path, file]));
  }

  static async open(inputs: readonly InputFile[], lookUp: ImportOptions['lookUp']): Promise<FileSet> {
    const budget = new ReadingBudget();
    const byPath = new Map<string, SourceFile>();
    for (const input of inputs) {
      budget.spend(input.path, input.bytes.length);
      const isArchive = isZip(input) && (input.via !== 'folder' || isOurBundle(input.path));
      for (const content of isArchive ? (await import('./unpack-zip')).unpackZip(input, budget) : [input]) {
        const file = new SourceFile(content);
        byPath.delete(file.path);
        byPath.set(file.path, file);
      }
    }
    return new FileSet([...byPath.values()], lookUp);
  }

  /** The file at this very path, given or fetched. */
  at(path: string): SourceFile | undefined {
    if (!this.byPath.has(path)) this.fetch(path, 'file');
    return this.byPath.get(path);
  }

  /**
   * The file at the first of these paths that has one. Else the last given file of that name which lies in the same
   * folder or came without its folder, since a browser does not tell where a dropped file was.
   */
  find(paths: readonly string[]): SourceFile | undefined {
    for (const path of paths) {
      const file = this.at(path);
      if (file) return file;
    }
    const [path = ''] = paths;
    const name = cleanName(path).toLowerCase();
    const namesakes = this.given.filter((file) => file.name.toLowerCase() === name && baseName(path) !== '');
    return (
      namesakes.findLast((file) => file.folder === folderOf(path)) ??
      namesakes.findLast((file) => file.via !== 'folder' && (file.folder === '' || namesakes.length === 1))
    );
  }

  /** The files in and below a folder, each with its path there. */
  below(folder: string): { file: SourceFile; below: string }[] {
    this.fetch(folder, 'folder');
    return [...this.byPath].flatMap(([path, file]) => {
      const below = pathBelow(folder, path);
      return below ? [{ file, below }] : [];
    });
  }

  private fetch(path: string, kind: 'file' | 'folder'): void {
    if (!this.lookUp || this.fetched.has(`${kind} ${path}`)) return;
    this.fetched.add(`${kind} ${path}`);
    for (const { file, below } of this.lookUp(path, kind)) {
      const source = this.byPath.get(normalisePath(file.path)) ?? new SourceFile(file);
      this.byPath.set(source.path, source).set(joinPath(path, below), source);
    }
  }
}
