import { shellCommand } from '../accounts/shell-command';
import { planFirewall } from '../perimeter/plan-firewall';
import { planProxy } from '../perimeter/plan-proxy';
import { HAZELCAST_MEMBERS } from '../perimeter/read-audiences';
import { apacheModules, writeApache } from '../perimeter/write-apache';
import { writeNftables } from '../perimeter/write-nftables';
import { writeNginx } from '../perimeter/write-nginx';
import { PROVIDERS_PID } from '../providers/provider';
import { readProviders } from '../providers/read-providers';
import { resolve } from '../resolve/resolve';
import { findSecrets } from '../secrets/find-secrets';
import { MASK } from '../secrets/mask';
import type { Workspace } from '../workspace/workspace';
import type { ExportResult } from './export-result';
import { textFile } from './exported-file';
import { maskGenerated } from './mask-generated';

const NO_RESTART = 'Unomi needs no restart';

export function exportProxy(workspace: Workspace, server: 'apache' | 'nginx'): ExportResult {
  const plan = planProxy(workspace);
  if (plan.refusal !== undefined) return maskGenerated(workspace, { refusal: plan.refusal });
  const [text, target, command] =
    server === 'nginx'
      ? [writeNginx(plan), '/etc/nginx/conf.d/unomi.conf', 'nginx -t && nginx -s reload']
      : [
          writeApache(plan),
          '/etc/apache2/sites-available/unomi.conf',
          `${shellCommand('a2enmod', apacheModules(plan))} && a2ensite unomi && apachectl configtest && apachectl graceful`,
        ];
  const whereItGoes = `Save it as ${target} and reload the proxy; ${NO_RESTART}.`;
  const files = [textFile(`unomi-${server}.conf`, text, whereItGoes)];
  return maskGenerated(workspace, { files, notices: plan.notices, command });
}

/** The rules merge and respell the providers' and the members' addresses, so a secret one cannot be hidden by itself. */
function admitsSecretAddresses(workspace: Workspace): boolean {
  const secrets = findSecrets(workspace);
  return (
    secrets.setting(HAZELCAST_MEMBERS) ||
    readProviders(resolve(workspace)).providers.some(
      ({ ipAddresses }) => ipAddresses && secrets.value(PROVIDERS_PID, ipAddresses.resolved.key),
    )
  );
}

export function exportFirewall(workspace: Workspace): ExportResult {
  const plan = planFirewall(workspace);
  if (plan.refusal !== undefined) return maskGenerated(workspace, { refusal: plan.refusal });
  const whereItGoes = `Save it as /etc/unomi.nft, load it, and include it from /etc/nftables.conf to outlast a reboot; ${NO_RESTART}.`;
  const text = writeNftables(plan);
  const maskedText = admitsSecretAddresses(workspace) ? writeNftables(plan, MASK) : text;
  return maskGenerated(workspace, {
    files: [textFile('unomi.nft', text, whereItGoes, maskedText)],
    notices: plan.notices,
    command: 'nft --check -f /etc/unomi.nft && nft -f /etc/unomi.nft',
  });
}
