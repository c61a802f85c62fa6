import type { KeyedText } from '../properties/read-values';
import type { SettingDescription } from './setting-description';

/** A line of a service's `.cfg` file that takes a setting. */
export interface SettingReader {
  pid: string;
  key: string;
}

export interface Setting extends SettingDescription {
  key: string;
  /** Its text in the defaults file, placeholders and all. Absent where only a `.cfg` file or code names it. */
  defaultText?: string;
  /** The variable that its default text reads. */
  variable?: string;
  /** The variable that the defaults file means to read, but misses through a typo. */
  deadVariable?: string;
  readers: readonly SettingReader[];
}

/** One build of Unomi: its files, and the settings that they define. */
export interface Catalog {
  release: string;
  /** The entries of its properties and `.cfg` files, by file name. */
  files: ReadonlyMap<string, readonly KeyedText[]>;
  /** The patterns of its expression filter files, by file name. */
  patternFiles: ReadonlyMap<string, readonly string[]>;
  /** In catalogue order. */
  settings: ReadonlyMap<string, Setting>;
  /** For each of the settings, whether its type is `secret`. Masking needs no more of them, and so starts sooner. */
  secrecy: ReadonlyMap<string, boolean>;
}
