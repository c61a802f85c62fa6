import { DEFAULTS_FILE } from '../catalog/file-names';
import { NEWEST_RELEASE, nearestRelease, RELEASES, shippedFiles } from '../catalog/load-catalog';
import type { EtcFile } from '../workspace/etc-file';
import type { Workspace } from '../workspace/workspace';
import { mentionsUnomi, readImageName } from './docker/unomi-image';
import { countDifferences } from './etc/mark-defaults';
import type { SourceFile } from './files/file-set';
import { Refusal } from './refusal';
import type { Server } from './server';

type ReleaseChoice = Pick<Workspace, 'release' | 'releaseOrigin'>;

interface ReleaseEvidence {
  chosen?: string;
  etc: ReadonlyMap<string, EtcFile>;
  server?: Server;
  given: readonly SourceFile[];
}

const choice = (release: string, kind: Workspace['releaseOrigin']['kind'], reason: string): ReleaseChoice => ({
  release,
  releaseOrigin: { kind, reason },
});

/** More than an operator's edits to the defaults, less than what lies between two minor releases. */
const EDITED_KEYS = 8;

/** The version that a Karaf home states, or that its path has. */
function statedVersion(defaults: EtcFile, { given }: ReleaseEvidence): string | undefined {
  const features = given.find(({ name }) => name === 'org.apache.karaf.features.cfg')?.text ?? '';
  const inPath = defaults.origin?.file.match(/(?<![\d.])[1-9]\.\d{1,2}\.\d{1,2}(?:-SNAPSHOT)?(?!\.?\d)/g)?.at(-1);
  return /mvn:org\.apache\.unomi\/[\w-]+\/(\d+\.\d+\.\d+[\w.-]*)/.exec(features)?.[1] ?? inPath;
}

function fromDefaults(defaults: EtcFile, stated: string | undefined, { etc }: ReleaseEvidence): ReleaseChoice {
  const scores = RELEASES.map((release) => {
    const { files } = shippedFiles(release);
    const services = [...etc.values()].filter(({ name }) => name.startsWith('org.apache.unomi.'));
    const others = services.reduce((sum, file) => sum + countDifferences(file, files.get(file.name)), 0);
    return { release, own: countDifferences(defaults, files.get(DEFAULTS_FILE)), others };
  }).sort((a, b) => a.own - b.own || a.others - b.others);
  const best = scores.filter(({ own, others }) => own === scores[0]?.own && others === scores[0].others);
  const { release = NEWEST_RELEASE, own = 0 } = best.at(-1) ?? {};
  const statedScore = stated && scores.find((score) => score.release === nearestRelease(stated));
  if (stated && statedScore && statedScore.own <= own + EDITED_KEYS)
    return choice(stated, 'detected', `named by the files, and ${DEFAULTS_FILE} fits it`);
  if (own > 0)
    return choice(
      release,
      'guessed',
      `a guess: ${DEFAULTS_FILE} is closest to it, and differs in ${own} ${own === 1 ? 'key' : 'keys'}`,
    );
  if (best.length === 1) return choice(release, 'detected', `${DEFAULTS_FILE} is that release's`);
  return choice(release, 'guessed', `a guess: ${best.map((score) => score.release).join(', ')} have the same defaults`);
}

function fromImage({ deployment, build }: Server): ReleaseChoice | undefined {
  const images = [build?.baseImage, deployment.image].flatMap((image) =>
    image ? [{ image, ...readImageName(image) }] : [],
  );
  const { image, tag = '', isOfficial } = images.find(({ name }) => mentionsUnomi(name)) ?? {};
  if (build?.version && !isOfficial && RELEASES.includes(build.version))
    return choice(build.version, 'detected', 'the Dockerfile installs it');
  const shown = image?.split('@', 1)[0];
  if (isOfficial && RELEASES.includes(tag)) return choice(tag, 'detected', `from the image ${shown}`);
  const [, line, patch] = /^v?([1-9](?:\.\d+)?)(\.\d+)?(?!\w)/.exec(tag) ?? [];
  if (!line)
    return image
      ? choice(NEWEST_RELEASE, 'guessed', `a guess: the image ${shown} names no release, so the newest`)
      : undefined;
  const release =
    (patch ? undefined : RELEASES.findLast((known) => known.startsWith(`${line}.`))) ??
    nearestRelease(line + (patch ?? ''));
  return choice(release, 'guessed', `a guess: the nearest to the tag of the image ${shown}`);
}

function fromOurExport(given: readonly SourceFile[]): ReleaseChoice | undefined {
  const stated = given
    .map(({ text }) => /unomi-config export:.* release=([\w.-]+)/.exec(text.slice(0, 300))?.[1])
    .findLast(Boolean);
  if (!stated) return undefined;
  return RELEASES.includes(stated)
    ? choice(stated, 'detected', 'the export names it')
    : choice(nearestRelease(stated), 'guessed', `a guess: the nearest to ${stated}, which the export names`);
}

/** Undefined where nothing tells. A release that we do not know keeps its name only if it brings its defaults. */
export function detectRelease(evidence: ReleaseEvidence): ReleaseChoice | undefined {
  const { chosen, etc, server, given } = evidence;
  const defaults = etc.get(DEFAULTS_FILE)?.unknown ? undefined : etc.get(DEFAULTS_FILE);
  if (chosen !== undefined) {
    if (RELEASES.includes(chosen) || (defaults && /^\d+\.\d+[\w.-]*$/.test(chosen)))
      return choice(chosen, 'chosen', 'as chosen');
    throw new Refusal(
      `Unknown release "${chosen}". The releases are ${RELEASES.join(', ')}. Any other needs its ${DEFAULTS_FILE} among the inputs.`,
    );
  }
  const byImage = server && fromImage(server);
  if (byImage?.releaseOrigin.kind === 'detected') return byImage;
  const tagged = /^\d+\.\d+\.\d+[\w.-]*$/.exec(readImageName(server?.deployment.image ?? '').tag ?? '')?.[0];
  if (defaults) return fromDefaults(defaults, statedVersion(defaults, evidence) ?? tagged, evidence);
  return fromOurExport(given) ?? byImage;
}

/** Whether the defaults among the files are a release's own, at most with some values edited. */
export function isKnownBuild(release: string, etc: ReadonlyMap<string, EtcFile>): boolean {
  const defaults = etc.get(DEFAULTS_FILE);
  return (
    RELEASES.includes(release) &&
    (!defaults || countDifferences(defaults, shippedFiles(release).files.get(DEFAULTS_FILE)) <= EDITED_KEYS)
  );
}
