import type { Catalog } from '../catalog/catalog';
import { loadCatalog } from '../catalog/load-catalog';
import { isAtLeast } from '../catalog/releases';
import { shippedValue } from '../resolve/defaults-of';
import type { Resolution } from '../resolve/resolution';
import { resolve } from '../resolve/resolve';
import { valueInForce } from '../resolve/value-in-force';
import { findSecrets } from '../secrets/find-secrets';
import { holdsLogin } from '../secrets/holds-secret';
import { maskText } from '../secrets/mask';
import type { Workspace } from '../workspace/workspace';
import type { Place } from './places';
import type { UpgradeChange, UpgradeOptions, Written } from './upgrade-change';

type Shown = Written | Place;

export interface Entry extends Pick<UpgradeChange, 'kind' | 'key' | 'message'> {
  label?: string;
  before?: readonly Shown[];
  after?: readonly Shown[];
  needsDecision?: boolean;
  alternative?: string;
  /** The old name of the setting, where it had another. */
  oldKey?: string;
}

/** An edit puts a new line below the imported ones. With all lines taken as such, none comes between a line and its comment. */
function asImported(workspace: Workspace): Workspace {
  const { release, home, files, variables, systemProperties } = workspace;
  return { ...workspace, imported: { release, home, files, variables, systemProperties } };
}

/** An upgrade under way. Each step replaces `workspace` and records what it did. */
export class Draft {
  readonly changes: UpgradeChange[] = [];
  /** The settings that a step has decided on, which later steps leave alone. */
  readonly settled = new Set<string>();
  readonly from: string;
  readonly to: string;
  readonly old: Resolution;
  readonly catalog: Catalog;
  private current: Workspace;

  constructor(
    readonly source: Workspace,
    workspace: Workspace,
    private readonly options: UpgradeOptions,
  ) {
    this.from = source.release;
    this.to = workspace.release;
    this.old = resolve(source);
    this.catalog = loadCatalog(this.to);
    this.current = asImported(workspace);
  }

  get workspace(): Workspace {
    return this.current;
  }

  set workspace(workspace: Workspace) {
    if (workspace !== this.current) this.current = asImported(workspace);
  }

  /** The finished workspace, which remembers the same import as the old one. */
  result(): Workspace {
    const { imported: _, ...workspace } = this.current;
    return this.source.imported ? { ...workspace, imported: this.source.imported } : workspace;
  }

  /** Whether this release lies on the way: after the old one, and no later than the new one. */
  crosses(release: string): boolean {
    return !isAtLeast(this.from, release) && isAtLeast(this.to, release);
  }

  accepts(key: string): boolean {
    return this.options.accept?.includes(key) === true;
  }

  oldValue(key: string): string | null {
    return valueInForce(this.old, key).value;
  }

  newValue(key: string): string | null {
    return valueInForce(resolve(this.workspace), key).value;
  }

  oldDefault(key: string): string | null {
    return shippedValue(this.from, this.source.home, key);
  }

  newDefault(key: string): string | null {
    return shippedValue(this.to, this.source.home, key);
  }

  /** The only way into the report, so that every value passes the masking. */
  record({ kind, key, oldKey = key, message, before = [], after = [], ...entry }: Entry): void {
    const judges = this.options.showSecrets ? [] : [findSecrets(this.source), findSecrets(this.workspace)];
    const names = [key, oldKey, ...[...before, ...after].map(({ name }) => name)];
    const hiding = judges.find((secrets) =>
      names.some((name) => secrets.setting(name) || secrets.variable(name) || secrets.value(...splitReportKey(name))),
    );
    const show = (shown: Shown): Written => {
      const isPlace = 'kind' in shown;
      const secrets = hiding ?? ((isPlace && shown.secret) || holdsLogin(shown.value) ? judges[0] : undefined);
      return {
        name: isPlace && shown.kind === 'option' ? `-D${shown.name}` : shown.name,
        value: secrets && shown.value !== null ? maskText(shown.value, secrets) : shown.value,
        where: shown.where,
      };
    };
    this.changes.push({
      kind,
      key,
      label: entry.label ?? (this.catalog.settings.get(key) ?? this.old.catalog.settings.get(key))?.label ?? key,
      message,
      before: before.map(show),
      after: after.map(show),
      needsDecision: entry.needsDecision ?? false,
      alternative: entry.alternative === undefined ? undefined : { label: entry.alternative, taken: this.accepts(key) },
    });
  }
}

/** How the report names a service's own key. A pid holds no slash. */
export const reportKeyOf = (pid: string, key: string): string => `${pid}/${key}`;

function splitReportKey(name: string): [pid: string | undefined, key: string] {
  const slash = name.indexOf('/');
  return slash < 0 ? [undefined, name] : [name.slice(0, slash), name.slice(slash + 1)];
}
