import { describe, expect, it } from 'vitest';
import { imported, refusal } from './fixtures/import-texts';

const compose = (entry: string) => ({
  'compose.yaml': `services:\n  unomi:\n    image: apache/unomi:2.7.0\n    environment:\n      ${entry}\n`,
});

describe('a password that an import misreads', () => {
  it.each([
    ['a folded YAML value', compose('KARAF_OPTS: >\n        -Da=1\n        -Droot.password=ab$hunter')],
    ['a login', compose('UNOMI_ELASTICSEARCH_ADDRESSES: elastic:ab$hunter@es:9200')],
    ['a continued ENV', { Dockerfile: 'FROM apache/unomi:2.7.0\nENV A=1 \\\n  UNOMI_ROOT_PASSWORD=ab$hunter\n' }],
    ['a continued export', { setenv: 'export KARAF_OPTS="-Da=1 \\\n  -Droot.password=ab$hunter"\n' }],
  ])('is not named in the note on %s', async (_, files) => {
    const { notes } = (await imported(files)).workspace.deployment;
    expect(notes.map(({ id }) => id)).toEqual(['assumed-unset']);
    expect(JSON.stringify(notes)).not.toContain('hunter');
  });

  it('is known by the key of its -D option', async () => {
    expect((await imported(compose('KARAF_OPTS: -Droot.password=ab$hunter'))).notes).toEqual([
      'assumed-unset root.password',
    ]);
  });

  it('is told from the user name of a login', async () => {
    expect((await imported(compose('A: https://$user@es'))).notes).toEqual(['assumed-unset user']);
  });

  it('is not quoted where YAML takes it for a tag', async () => {
    const problem = await refusal(compose('UNOMI_ROOT_PASSWORD: !hunter!'));
    expect(problem).toContain('line 5: In YAML a "!" starts a tag');
    expect(problem).not.toContain('hunter');
  });
});
