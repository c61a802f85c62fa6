import type { Catalog } from '../../catalog/catalog';
import { isAtLeast } from '../../catalog/releases';
import { parseBoolean } from '../../catalog/value-quantities';
import { memoize } from '../../remember/memoize';
import { shippedValue } from '../../resolve/defaults-of';
import type { Resolution } from '../../resolve/resolution';
import { resolve } from '../../resolve/resolve';
import { searchEngineOf } from '../../resolve/search-engine';
import type { Workspace } from '../../workspace/workspace';
import { type Slot, settingSlot } from './slot';

/** One workspace, as the checks look at it. */
export class Scene {
  readonly resolution: Resolution;
  readonly catalog: Catalog;
  private readonly slots = new Map<string, Slot>();

  constructor(readonly workspace: Workspace) {
    this.resolution = resolve(workspace);
    this.catalog = this.resolution.catalog;
  }

  get searchEngine(): { name: string; prefix: string } {
    return searchEngineOf(this.resolution);
  }

  since(release: string): boolean {
    return isAtLeast(this.workspace.release, release);
  }

  /** A setting of any release. Its value is null where this release lacks it, so that nothing judges it. */
  slot(key: string): Slot {
    const slot = this.slots.get(key) ?? settingSlot(this.workspace, key);
    this.slots.set(key, slot);
    return slot;
  }

  value(key: string): string | null {
    return this.slot(key).value;
  }

  /** What the release itself gives a setting, whatever the operator has set or edited. */
  shipped(key: string): string {
    return shippedValue(this.workspace.release, this.workspace.home, key) ?? '';
  }

  /** Undefined where the switch is unknown, absent, or a word that its reader refuses. */
  isOn(key: string): boolean | undefined {
    const { description, value } = this.slot(key);
    return value === null ? undefined : parseBoolean(description, value);
  }

  /** Undefined unless it is a whole number. */
  number(key: string): number | undefined {
    const value = this.value(key);
    return value !== null && /^[+-]?\d+$/.test(value) ? Number(value) : undefined;
  }

  /** Whether Karaf loaded its settings files. If not, nothing reads any name, and saying so of each is noise. */
  get isLoaded(): boolean {
    return !this.resolution.problems.some(({ id }) => id === 'missing-include' || id === 'include-cycle');
  }
}

export const sceneOf = memoize((workspace: Workspace) => new Scene(workspace));
