import { Notice } from '@/components/ui/notice';
import { placesOfMisplacedSecrets } from '@/lib/checks/misplaced-secrets';
import type { Workspace } from '@/lib/workspace/workspace';

const MAX_NAMED = 5;

/** A copy keeps the imported state too, so a slip that was mended since is still in it. */
export function misplacedSecretsOf(workspace: Workspace): string[] {
  const present = placesOfMisplacedSecrets(workspace);
  const imported = workspace.imported ? placesOfMisplacedSecrets(workspace.imported) : [];
  return [...present, ...imported.filter((place) => !present.includes(place)).map((place) => `${place}, as imported`)];
}

export function MisplacedSecretsNotice({ places }: { places: readonly string[] }) {
  if (places.length === 0) return null;
  return (
    <Notice tone="warning" title="A secret may still be in it">
      These look like a piece of a password on a line of its own, or a key among addresses. They are not left out.
      <ul className="mt-1 list-disc pl-4">
        {places.slice(0, MAX_NAMED).map((place) => (
          <li key={place}>{place}</li>
        ))}
        {places.length > MAX_NAMED && <li>and {places.length - MAX_NAMED} more</li>}
      </ul>
    </Notice>
  );
}
