import { resolve } from '../resolve/resolve';
import { valueInForce } from '../resolve/value-in-force';
import { DEFAULT_HOME } from '../workspace/create-workspace';
import type { Workspace } from '../workspace/workspace';
import { listOf } from './list-of';

/** An override names no image, so that the operator's own file goes on choosing it, unless an upgrade has changed it. */
export function upgradedImage({ deployment: { image }, imported, release }: Workspace): string | undefined {
  return imported && imported.release !== release && image?.endsWith(`:${release}`) ? image : undefined;
}

/** What a Compose or Kubernetes export assumes of the container that it configures. */
export function imageNotices(workspace: Workspace, isLaidOver: boolean): string[] {
  const { deployment, imported, release, home } = workspace;
  const notices: string[] = [];
  if (deployment.image && imported && imported.release !== release && !upgradedImage(workspace)) {
    notices.push(`The values are those for Unomi ${release}, but the export keeps your image. Change its tag too.`);
  }
  if (isLaidOver && deployment.otherNodes.length > 0) {
    notices.push(
      `The export configures ${deployment.service} only, not ${listOf(deployment.otherNodes.map(({ name }) => name))}.`,
    );
  }
  if (deployment.kind === 'files' && home !== DEFAULT_HOME) {
    notices.push(`Files are mounted below ${home}, but Unomi's own image keeps its home in ${DEFAULT_HOME}.`);
  }
  const addresses = valueInForce(resolve(workspace), 'org.apache.unomi.elasticsearch.addresses').value;
  if (!isLaidOver && !deployment.hostNetwork && /^(localhost|127\.0\.0\.1):/.test(addresses ?? '')) {
    notices.push(
      'Elasticsearch is set to localhost, which in a container is the container itself. Give an address that it can reach.',
    );
  }
  return notices;
}
