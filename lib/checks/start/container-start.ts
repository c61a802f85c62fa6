import { quotesGroupIn, setVariable } from '../../edit/edit-environment';
import { UNKNOWN_TEXT } from '../../placeholders/markers';
import { OPTION_VARIABLES, splitOptions } from '../../resolve/jvm-options';
import type { Check } from '../check';
import { runsUnomiImage } from '../scene/hosts';
import { locate } from '../scene/locate';
import type { Scene } from '../scene/scene';
import { waitLoopObstacles } from '../wait-loop';

const waitLoop: Check = {
  id: 'wait-loop',
  title: 'The image waits for ever',
  severity: 'error',
  about:
    'Before Karaf starts, Unomi’s image polls Elasticsearch with what the variables say. Several addresses, a connection set only in a file, some password characters, and TLS or a login in old images hang it. A warning where the image is not known.',
  *find(scene) {
    const image = runsUnomiImage(scene);
    for (const { key, variable, message, isCertain, mend } of image ? waitLoopObstacles(scene.workspace) : []) {
      const { subjects, ...place } = locate(scene, scene.slot(key));
      const severity = isCertain && image === 'certain' ? 'error' : 'warning';
      yield { ...place, subjects: [...subjects, variable], severity, message, mend };
    }
  },
};

const QUOTED = /^(["'])([^"']*)\1$/;

const autoStart: Check = {
  id: 'no-autostart',
  title: 'KARAF_OPTS without autostart',
  severity: 'error',
  about:
    'Setting `KARAF_OPTS` replaces the image’s `-Dunomi.autoStart=true`. A warning where the image is not known. The mend adds the option.',
  *find(scene) {
    const { value, origin } = scene.resolution.variables.get('KARAF_OPTS') ?? {};
    const { kind, format } = scene.workspace.deployment;
    const isScript = kind === 'files' && (format === 'setenv' || format === 'setenv-bat');
    const isGiven = scene.resolution.settings.has('unomi.autoStart');
    if (typeof value !== 'string' || isScript || scene.since('3.1.0') || QUOTED.test(value)) return;
    if (isGiven && scene.isOn('unomi.autoStart') !== false) return;
    const mended = `${value.trim()} -Dunomi.autoStart=true`.trim();
    yield {
      ...origin,
      subjects: ['KARAF_OPTS', 'unomi.autoStart'],
      severity: runsUnomiImage(scene) === 'certain' ? 'error' : 'warning',
      message:
        'KARAF_OPTS lacks -Dunomi.autoStart=true, which Unomi’s image keeps there. Karaf starts, but Unomi stays stopped until someone types unomi:start.',
      mend: {
        label: 'Add -Dunomi.autoStart=true',
        safe: !isGiven,
        apply: (workspace) =>
          isGiven ? scene.slot('unomi.autoStart').set(workspace, 'true') : setVariable(workspace, 'KARAF_OPTS', mended),
      },
    };
  },
};

/** Options whose argument is the next word. */
const TAKES_ARGUMENT = /^(--(add-\w+|patch-module|module-path|class-path|limit-modules)|-(cp|classpath|p))$/;

function hasStrayWord({ workspace }: Scene, name: string, text: string): boolean {
  const quotesGroup = quotesGroupIn(workspace, name);
  const words = splitOptions(text, quotesGroup).map(({ start, end }) => text.slice(start, end));
  const option = quotesGroup ? /^"?[-@]/ : /^[-@]/;
  return words.some(
    (word, index) =>
      !option.test(word) && !word.startsWith(UNKNOWN_TEXT) && !TAKES_ARGUMENT.test(words[index - 1] ?? ''),
  );
}

const strayWord: Check = {
  id: 'stray-jvm-word',
  title: 'A word that is no JVM option',
  severity: 'error',
  about:
    '`KARAF_OPTS` or its kin holds kept quotes, or a `-D` value with a space. Java takes the stray word for the class to run.',
  *find(scene) {
    for (const name of OPTION_VARIABLES) {
      const { value, unknown, origin } = scene.resolution.variables.get(name) ?? {};
      const text = value ?? unknown?.partial;
      if (!text || !hasStrayWord(scene, name, text)) continue;
      const bare = QUOTED.exec(value ?? '')?.[2];
      const cause =
        bare === undefined
          ? 'is split at every space, quotes or not, and one of its words is no option'
          : 'has its quotes as part of its value';
      yield {
        ...origin,
        subjects: [name],
        message: `${name} ${cause}. Java takes that word for the class to run, and does not start.`,
        mend:
          bare === undefined
            ? undefined
            : { label: 'Remove the quotes', safe: true, apply: (workspace) => setVariable(workspace, name, bare) },
      };
    }
  },
};

export const CONTAINER_START_CHECKS = [waitLoop, autoStart, strayWord];
