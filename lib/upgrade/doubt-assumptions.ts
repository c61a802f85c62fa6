import type { Catalog, Setting } from '../catalog/catalog';
import { loadCatalog } from '../catalog/load-catalog';
import type { Assignment } from '../workspace/assignment';
import { catalogOf } from '../workspace/catalog-of';
import type { Workspace } from '../workspace/workspace';
import { findConverter } from './convert-value';
import type { Draft } from './draft';

const REASON = 'The deployment takes it from the calling shell.';

const named = ({ variables }: Workspace, name: string) => variables.findLast((one) => one.name === name);

/** A bare `NAME` in a Compose file is no variable of the workspace. Only the import's note tells of it. */
const isPassedOn = ({ deployment }: Workspace, name: string) =>
  deployment.notes.some(({ id, subjects }) => id === 'assumed-unset' && subjects.includes(name));

const settingsReading = ({ settings }: Catalog, name: string) =>
  [...settings.values()].filter(({ variable }) => variable === name);
const jobOf = (readers: readonly Setting[]) =>
  JSON.stringify(readers.map(({ key, type, unit, values }) => [key, type, unit, values]));

/**
 * The import takes OTHER in `NAME: ${OTHER}` for unset, but the real deployment may fill it. Renaming what stands in
 * for it would lose the real value, so such a variable becomes unknown where its job changes. Only in a Compose
 * deployment, whose export is laid over the original and can leave the variable to it.
 */
export function doubtAssumptions(workspace: Workspace, release: string): Workspace {
  if (workspace.deployment.format !== 'compose') return workspace;
  const old = catalogOf(workspace);
  const names = new Set([...old.settings.values()].flatMap(({ variable }) => variable ?? []));
  const doubted = [...names].flatMap((name): Assignment[] => {
    const variable = named(workspace, name);
    if (!(variable ? variable.gaps?.length : isPassedOn(workspace, name))) return [];
    const [before, after] = [settingsReading(old, name), settingsReading(loadCatalog(release), name)];
    // A default that only needs another syntax is better converted than left to stop the server.
    const isConverted = variable?.value && before.some((one) => after.some((next) => findConverter(one, next)));
    return !isConverted && jobOf(before) !== jobOf(after)
      ? [{ ...variable, name, value: null, gaps: undefined, unknown: { reason: REASON } }]
      : [];
  });
  if (doubted.length === 0) return workspace;
  const doubt = (variables: readonly Assignment[]) => [
    ...variables.filter(({ name }) => !doubted.some((one) => one.name === name)),
    ...doubted,
  ];
  const { imported } = workspace;
  return {
    ...workspace,
    variables: doubt(workspace.variables),
    ...(imported && { imported: { ...imported, variables: doubt(imported.variables) } }),
  };
}

/** Of `NAME: ${OTHER:-text}` only the text was seen, and the converted value now stands in place of both. */
export function listAssumptions(draft: Draft): void {
  for (const { name, value, gaps } of draft.source.variables) {
    const later = named(draft.workspace, name);
    if (!gaps?.length || (later?.value === value && later.gaps === gaps)) continue;
    draft.record({
      kind: 'file',
      key: name,
      message: `The deployment fills ${name} from a variable that no input defines, so only its value without that variable was carried over. If you do set it, add it to the input and upgrade again.`,
      needsDecision: true,
    });
  }
}
