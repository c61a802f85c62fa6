import { describe, expect, it } from 'vitest';
import { originOfLine } from '../../workspace/files';
import { imported, refusal } from '../fixtures/import-texts';

const object = (kind: string, name: string, rest: string) =>
  `---\napiVersion: v1\nkind: ${kind}\nmetadata: {name: ${name}}\n${rest}\n`;
const workload = (container: string, pod = '') =>
  object(
    'StatefulSet',
    'cdp',
    `spec: {selector: {}, template: {metadata: {labels: {app: cdp}}, spec: {containers: [{name: log, image: busybox}, {name: main, image: "apache/unomi:3.0.0", ${container}}], ${pod}}}}`,
  );

describe('Kubernetes manifests', () => {
  it('fill $(NAME) from earlier entries only', async () => {
    const { values } = await imported({
      'a.yaml': workload('env: [{name: A, value: a}, {name: B, value: "$(A) $$(A) $(C) $A"}, {name: C}]'),
    });
    expect(values).toEqual({ A: 'a', B: 'a $(A) $(C) $A', C: '' });
  });

  it('leave unknown what a mounted setenv takes from a missing ConfigMap with a prefix', async () => {
    const container = `envFrom: [{configMapRef: {name: absent}, prefix: P_}],
      volumeMounts: [{name: s, mountPath: /opt/apache-unomi/bin/setenv, subPath: setenv}]`;
    const { values } = await imported({
      'a.yaml': workload(container, 'volumes: [{name: s, configMap: {name: s}}]'),
      'b.yaml': object('ConfigMap', 's', 'data: {setenv: "export A=${P_A:-1} B=${Q_B:-2}"}'),
    });
    expect(values).toEqual({ 'P_*': null, A: null, B: '2' });
  });

  it('take ConfigMaps and Secrets from any file, and keep secrets secret', async () => {
    const container = `envFrom: [{configMapRef: {name: c}, prefix: P_}], env: [
      {name: S, valueFrom: {secretKeyRef: {name: s, key: k}}}, {name: T, value: "x$(S)"},
      {name: O, valueFrom: {configMapKeyRef: {name: c, key: none, optional: true}}},
      {name: N, valueFrom: {fieldRef: {fieldPath: metadata.name}}}]`;
    const { values, variable, notes } = await imported({
      'a.yaml': workload(container),
      'b.yaml': object('ConfigMap', 'c', 'data: {A: $(B)}') + object('Secret', 's', `data: {k: ${btoa('word\n')}}`),
    });
    expect(values).toEqual({ P_A: '$(B)', S: 'word\n', T: 'xword\n', N: null });
    expect([variable('S')?.secret, variable('T')?.secret, variable('P_A')?.channel]).toEqual([true, true, 'envFrom']);
    expect(notes).toContain('malformed-assignment S');
  });

  it('make unknown what a missing source may set', async () => {
    const text = workload(
      'envFrom: [{configMapRef: {name: c}}, {secretRef: {name: gone}, prefix: UNOMI_}], env: [{name: UNOMI_B, value: b}]',
    );
    const { values, report } = await imported({
      'a.yaml': text + object('ConfigMap', 'c', 'data: {A: a, UNOMI_A: a}'),
    });
    expect([values, report.wanted[0]?.name]).toEqual([
      { 'UNOMI_*': null, A: 'a', UNOMI_A: null, UNOMI_B: 'b' },
      'Secret gone',
    ]);
  });

  it('mount a file with its lines in the manifest', async () => {
    const mount = 'volumeMounts: [{name: v, mountPath: /opt/apache-unomi/etc/a.cfg, subPath: p}]';
    const secret = object('Secret', 's', 'stringData:\n  k: |\n    a=1\n    b=2');
    const { workspace } = await imported({
      'a.yaml': secret + workload(mount, 'volumes: [{name: v, secret: {secretName: s, items: [{key: k, path: p}]}}]'),
    });
    expect(workspace.files).toMatchObject([{ name: 'a.cfg', text: 'a=1\nb=2\n', secret: true }]);
    expect(originOfLine(workspace, 'a.cfg', 2)).toEqual({ file: 'a.yaml', line: 8 });
    expect(workspace.deployment.mounts).toEqual([
      { target: '/opt/apache-unomi/etc/a.cfg', source: 'Secret s', volume: 'v' },
    ]);
  });

  it('merge a patch into its workload', async () => {
    const env =
      'env: [{name: B, value: null, valueFrom: {configMapKeyRef: {name: c, key: k}}}, {name: C, $patch: delete}, {name: D, value: d}]';
    const { values, workspace } = await imported({
      'patch.yaml': object(
        'StatefulSet',
        'cdp',
        `spec: {replicas: 2, template: {spec: {containers: [{name: main, ${env}}]}}}`,
      ),
      'a.yaml':
        workload('env: [{name: A, value: a}, {name: B, value: b}, {name: C, value: c}]') +
        object('ConfigMap', 'c', 'data: {k: new}'),
    });
    expect(values).toEqual({ A: 'a', B: 'new', D: 'd' });
    expect(workspace.deployment).toMatchObject({
      replicas: 2,
      service: 'main',
      image: 'apache/unomi:3.0.0',
      workload: { kind: 'StatefulSet', name: 'cdp' },
    });
  });

  it('publish the ports of a LoadBalancer, not of a service inside the cluster', async () => {
    const service = (type: string, port: number) =>
      object(
        'Service',
        `s${port}`,
        `spec: {type: ${type}, selector: {app: cdp}, ports: [{port: ${port}, targetPort: web}]}`,
      );
    const { workspace } = await imported({
      'a.yaml':
        workload('ports: [{name: web, containerPort: 8181}]') + service('LoadBalancer', 80) + service('ClusterIP', 81),
    });
    expect(workspace.deployment.ports).toEqual([{ container: 8181, host: 80 }]);
  });

  it('are read without a workload too', async () => {
    const { values, workspace } = await imported({
      'a.yaml': object('ConfigMap', 'c', 'data: {UNOMI_A: a, unomi.custom.system.properties: b=1}'),
    });
    expect([values, workspace.files[0]?.text]).toEqual([{ UNOMI_A: 'a' }, 'b=1']);
  });

  it('refuse a Secret that is not base64, without quoting it', async () => {
    const problem = await refusal({
      'a.yaml': object('Secret', 's', 'data:\n  K: plain-word') + workload('envFrom: [{secretRef: {name: s}}]'),
    });
    expect(problem).toBe('a.yaml, line 6: The value of K is not base64. Plain text belongs under stringData.');
  });
});
