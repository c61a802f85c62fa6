import { pidOf } from '../../catalog/file-names';
import type { EtcFile } from '../../workspace/etc-file';
import { decodeText } from '../decode-text';
import type { SourceFile } from '../files/file-set';
import type { Reading } from '../reading';
import type { MountedFile } from '../server';
import { readEtcFile } from './read-etc-file';

/** The server's `etc/` in the making. A later file replaces its namesake whole, as it would on disk. */
export class EtcFolder {
  readonly files = new Map<string, EtcFile>();
  readonly sources = new Map<string, SourceFile | undefined>();

  constructor(private readonly reading: Reading) {}

  /** Adds a file that Karaf's properties reader reads, or, with `isText`, any other. */
  add(name: string, { bytes, origin, secret, source }: MountedFile, isText = name.endsWith('.json')): void {
    const { reading } = this;
    const { misread, ...read }: EtcFile = isText
      ? { name, text: decodeText(bytes).text, encoding: 'utf8' }
      : readEtcFile(name, bytes, { asKaraf: reading.options.asKaraf });
    const isMisread = misread && source?.via !== 'pasted';
    if (isMisread)
      reading.note(
        'misread-bytes',
        `${misread.cause} It is read here as it was meant, and the export mends it.`,
        [name],
        origin,
      );
    const replaced = this.sources.get(name);
    if (replaced && replaced !== source) {
      reading.used.set(replaced, `Replaced by ${origin.file}`);
      reading.notices.add(`${origin.file} replaces ${replaced.path}, since both are ${name}.`);
    }
    if (source)
      reading.used.set(
        source,
        name.startsWith('/') ? name : `etc/${name}${pidOf(name) ? ", a service's configuration" : ''}`,
      );
    this.files.set(name, { ...read, origin, ...(isMisread && { misread }), ...(secret && { secret }) });
    this.sources.set(name, source);
  }

  addUnknown(name: string, unknown: string, origin: EtcFile['origin']): void {
    this.files.set(name, { name, text: '', encoding: 'latin1', origin, unknown });
    this.sources.set(name, undefined);
  }
}
