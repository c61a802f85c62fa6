import { UNOMI } from '../../catalog/keys';
import { judgeClass, whyAllowsEverything } from '../../scripting/class-filter';
import { FILTER_PREFIX, liftsAllowList, writePatternFile } from '../../scripting/pattern-files';
import type { EtcFile } from '../../workspace/etc-file';
import type { Check, Draft } from '../check';
import type { Mend } from '../finding';
import { locate } from '../scene/locate';
import { setTo } from '../scene/mends';
import type { Scene } from '../scene/scene';
import type { Slot } from '../scene/slot';
import { brokenPatternFile, patternLists } from './pattern-lists';

const ALLOW = `${UNOMI}scripting.allow`;
const SANITIZE = `${UNOMI}security.personalization.sanitizeConditions`;

/** One class for each way out of a script: commands, reflection, files, the network, other interpreters. */
const DANGEROUS_CLASSES =
  `java.lang.Runtime java.lang.ProcessBuilder java.lang.Process java.lang.System java.lang.Class java.lang.ClassLoader
  java.lang.Thread java.lang.reflect.Method java.lang.invoke.MethodHandles java.io.File java.io.FileInputStream java.io.FileOutputStream java.io.FileWriter
  java.io.ObjectInputStream java.nio.file.Files java.net.URL java.net.Socket java.net.URLClassLoader javax.script.ScriptEngineManager
  javax.naming.InitialContext groovy.lang.GroovyShell sun.misc.Unsafe org.osgi.framework.FrameworkUtil`.split(/\s+/);

const restore = (scene: Scene, slot: Slot, label: string) =>
  setTo(slot, scene.shipped(slot.key) || 'true', label, true);

const RESTORE_PATTERNS = 'Restore the shipped patterns';

function restoreFile({ catalog }: Scene, { name }: EtcFile): Mend | undefined {
  const shipped = catalog.patternFiles.get(name);
  if (!shipped?.length) return undefined;
  return { label: RESTORE_PATTERNS, safe: true, apply: (workspace) => writePatternFile(workspace, name, shipped) };
}

/** With these two layers off or absent, a visitor's own script runs. */
const runsVisitorScripts = (scene: Scene) =>
  !scene.since('1.5.2') || (scene.isOn(SANITIZE) === false && scene.isOn(`${FILTER_PREFIX}.activated`) === false);
const severityOf = (scene: Scene) => (runsVisitorScripts(scene) ? 'error' : 'warning');
const WHEN_ERROR = 'An error where a visitor’s script gets that far.';

const classFilterOff: Check = {
  id: 'class-filter-off',
  title: 'Class filter off',
  severity: 'warning',
  about: `The allow list is blank, \`all\` or \`*\`. ${WHEN_ERROR} The mend restores the shipped list.`,
  *find(scene) {
    const slot = scene.slot(ALLOW);
    const why = slot.value === null ? undefined : whyAllowsEverything(slot.value);
    if (!why) return;
    const cause = { blank: 'A blank allow list', all: '“all”', wildcard: 'A lone *' }[why];
    const message = `${cause} switches the class filter off: a script can load any class that is not forbidden, and so run commands on the server.`;
    yield {
      ...locate(scene, slot),
      severity: severityOf(scene),
      message,
      mend: restore(scene, slot, 'Restore the shipped list'),
    };
  },
};

const dangerousClass: Check = {
  id: 'dangerous-class',
  title: 'Dangerous class allowed',
  severity: 'warning',
  about: `The allow list admits a class such as \`java.lang.Runtime\`, by name or by wildcard, and the forbid list does not stop it. ${WHEN_ERROR}`,
  *find(scene) {
    const slot = scene.slot(ALLOW);
    const [allow, forbid] = [slot.value, scene.value(`${UNOMI}scripting.forbid`)];
    const shipped = scene.shipped(ALLOW);
    if (allow === null || forbid === null || allow === shipped || whyAllowsEverything(allow)) return;
    const admitted = DANGEROUS_CLASSES.filter((name) => judgeClass({ allow, forbid }, name).allowed);
    if (admitted.length === 0) return;
    const rest = allow
      .split(',')
      .filter(
        (entry) =>
          entry && !admitted.some((name) => judgeClass({ allow: entry, forbid: '' }, name).reason === 'listed'),
      );
    yield {
      ...locate(scene, slot),
      severity: severityOf(scene),
      message: `Scripts may load ${admitted.slice(0, 3).join(', ')}${admitted.length > 3 ? ' and more' : ''}, and so reach the server’s commands, files or network.`,
      mend: setTo(slot, rest.join(',') || shipped, 'Remove the entries that allow it'),
    };
  },
};

const matchesAnything = (pattern: string) => /^(\(\?s\))?\^?\(?\.[*+]\)?\$?$/.test(pattern);

function* patternGaps(scene: Scene): Iterable<Draft> {
  for (const { role, slot, file, patterns, location } of patternLists(scene)) {
    const { label } = slot.description;
    if (role === 'forbid' && (slot.value === '' || patterns?.length === 0)) {
      const mend = file ? restoreFile(scene, file) : restore(scene, slot, RESTORE_PATTERNS);
      yield { ...location(), message: `${label}: the list is empty, so it blocks nothing.`, mend };
    } else if (liftsAllowList(slot.key, slot.value) && slot.description.type === 'path') {
      const message = `${label}: without a path there is no allow list, so only the forbidden patterns still filter.`;
      yield { ...location(), message, mend: restore(scene, slot, RESTORE_PATTERNS) };
    } else if (role === 'allow' && patterns?.some(matchesAnything)) {
      const message = `${label}: one pattern matches every script, so only the forbidden patterns still filter.`;
      yield { ...location(), message };
    }
  }
}

const expressionFilterOff: Check = {
  id: 'expression-filter-off',
  title: 'Expression filter off',
  severity: 'warning',
  about: `The filter or the sanitizing of public conditions is off, OGNL is on, a language has lost its patterns, or an allow pattern matches everything. ${WHEN_ERROR}`,
  *find(scene) {
    const switches = [
      [
        `${FILTER_PREFIX}.activated`,
        false,
        'The expression filter is off, so any script that reaches Unomi runs.',
        'Switch the filter on',
      ],
      [
        SANITIZE,
        false,
        'Scripts in visitors’ personalization conditions are no longer dropped, so anybody can hand Unomi a script.',
        'Drop them again',
      ],
      [
        `${UNOMI}security.properties.useOGNLScripting`,
        true,
        'OGNL is on, which is how strangers ran code in CVE-2020-11975 and CVE-2020-13942.',
        'Switch OGNL off',
      ],
    ] as const;
    for (const [key, unsafe, message, label] of switches) {
      const slot = scene.slot(key);
      if (scene.isOn(key) === unsafe)
        yield { ...locate(scene, slot), severity: severityOf(scene), message, mend: restore(scene, slot, label) };
    }
    const collections = scene.slot(`${FILTER_PREFIX}.collections`);
    if (collections.value !== null && !collections.value.split(',').some((name) => name.trim() === 'mvel')) {
      const message = 'mvel is not among the filtered languages, so its allow and forbid patterns are not loaded.';
      yield {
        ...locate(scene, collections),
        message,
        mend: restore(scene, collections, 'Restore the shipped languages'),
      };
    }
    yield* patternGaps(scene);
  },
};

export const SCRIPTING_CHECKS = [classFilterOff, dangerousClass, expressionFilterOff, brokenPatternFile];
