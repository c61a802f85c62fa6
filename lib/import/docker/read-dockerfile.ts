import { DEFAULT_HOME } from '../../workspace/create-workspace';
import type { Origin } from '../../workspace/origin';
import { bindMount } from '../files/bind-mount';
import type { SourceFile } from '../files/file-set';
import { baseName, joinPath } from '../files/paths';
import { encodingFault, markMisreadings } from '../misreadings';
import { type PartialText, splitAssignment, unknownText } from '../partial-text';
import type { Reading } from '../reading';
import { Refusal } from '../refusal';
import type { Mount, Server } from '../server';
import { VariableTable } from '../variable-table';
import { expandWord, splitWords, type WordContext } from './dockerfile-words';
import { noteCommand } from './note-command';
import { type Instruction, parseDockerfile } from './parse-dockerfile';
import { IMAGE_PRESETS, mentionsUnomi, readImageName } from './unomi-image';

interface Stage {
  name?: string;
  image?: string;
  origin: Origin;
  variables: VariableTable;
  args: Map<string, PartialText>;
  copies: Mount[];
  workdir: string;
  reading: Reading;
}

export interface BuildSettings {
  /** The build context. */
  folder: string;
  args?: ReadonlyMap<string, PartialText>;
  target?: string;
}

const KEYWORDS =
  /^(FROM|ARG|ENV|COPY|ADD|WORKDIR|RUN|CMD|ENTRYPOINT|LABEL|MAINTAINER|EXPOSE|VOLUME|USER|ONBUILD|STOPSIGNAL|HEALTHCHECK|SHELL)$/;
const DOWNLOAD = /(?:unomi|jcustomer)[-/](?:package-)?v?(\d+\.\d+\.\d+(?:-SNAPSHOT)?)/i;

function setVariables(stage: Stage, { text, breaks }: Instruction, context: WordContext): void {
  const words = splitWords(text, context.escapeCharacter);
  const [first, second] = words;
  const isOldForm = first && second && !first.word.includes('=');
  const pairs = isOldForm ? [{ word: `${first.word}=${text.slice(second.start).trimEnd()}`, start: 0 }] : words;
  let [passed, origin] = [0, context.origin];
  // All values of one instruction see the variables as they were before it.
  const values = pairs.map(({ word, start }) => {
    for (let next = breaks[passed]; next && next.offset <= start; next = breaks[++passed])
      origin = { ...origin, line: next.line };
    const { name, value } = splitAssignment(expandWord(word, { ...context, origin }));
    if (!name || !value) throw new Refusal('ENV takes NAME=VALUE. Put a value with blanks in quotes.', origin);
    return { name, value, origin, buildsOnItself: word.includes(name, name.length) };
  });
  for (const { name, value, origin, buildsOnItself } of values) {
    if (!buildsOnItself) stage.reading.noteDuplicate(name, stage.variables.get(name)?.origin, origin);
    stage.variables.set(name, value, { origin, channel: 'image' });
  }
}

function copiesOf(stage: Stage, { text, heredoc }: Instruction, folder: string, context: WordContext): Mount[] {
  const { origin } = context;
  const listed = text.replace(/\[\s*(".*")\s*\]\s*$/, (_, inside: string) => inside.replace(/"\s*,\s*"/g, '" "'));
  const words = splitWords(listed, context.escapeCharacter).map(({ word }) => expandWord(word, context).text);
  const sources = words.filter((word) => !word.startsWith('--'));
  const destination = sources.pop() ?? '';
  const into = joinPath(stage.workdir, destination);
  const isFromStage = words.some((word) => word.startsWith('--from'));
  return sources.flatMap((source): Mount[] => {
    if (/\.(gz|tgz|tar|zip|jar)$|:\/\//.test(source) || (isFromStage && !/\.(properties|cfg)$/.test(source))) return [];
    const isFile = /\.\w+$|setenv$/.test(source) && !source.includes('*');
    const target = isFile && /(\/|\/etc|\/bin|^\.)$/.test(destination) ? `${into}/${baseName(source)}` : into;
    const mount = {
      ...bindMount({ source: source.replace(/[^/]*\*[^/]*$/, '') || '.', target, origin }, [folder], stage.reading),
      isCopy: true,
    };
    if (isFromStage) return [{ ...mount, open: () => undefined }];
    if (!source.startsWith('<<')) {
      const ending = /\*([^/*]*)$/.exec(source)?.[1] ?? '';
      return [{ ...mount, open: (kind) => mount.open(kind)?.filter(({ below }) => below.endsWith(ending)) }];
    }
    const content = {
      below: '',
      bytes: new TextEncoder().encode(heredoc),
      origin: { ...origin, line: (origin.line ?? 0) + 1 },
    };
    return [{ ...mount, open: () => [content] }];
  });
}

/** The image that a Dockerfile builds: the variables of its last stage, and the files that it copies in. */
export function readDockerfile(
  file: SourceFile,
  reading: Reading,
  build: BuildSettings = { folder: file.folder },
): Server {
  const { instructions, escapeCharacter } = parseDockerfile(file.text);
  const begin = (origin: Origin, image?: string, name?: string, parent?: Stage): Stage => ({
    name,
    origin,
    image: parent?.image ?? image,
    variables: new VariableTable(parent?.variables.list()),
    args: new Map(parent?.args),
    copies: [...(parent?.copies ?? [])],
    workdir: parent?.workdir ?? (image && readImageName(image).isOfficial ? DEFAULT_HOME : '/'),
    reading: parent?.reading ?? reading.fork(),
  });
  const preamble = begin({ file: file.path });
  const stages = new Map<string | undefined, Stage>();
  let stage = preamble;
  let version: string | undefined;

  for (const instruction of instructions) {
    const { keyword, text } = instruction;
    const origin = { file: file.path, line: instruction.line };
    if (!KEYWORDS.test(keyword))
      throw new Refusal(
        'This line starts with no Dockerfile instruction. A backslash may be missing above it.',
        origin,
      );
    if (keyword === 'FROM' && build.target && stage.name === build.target.toLowerCase()) break;
    const owner = keyword === 'FROM' ? preamble : stage;
    const presets = new VariableTable(owner.image && readImageName(owner.image).isOfficial ? IMAGE_PRESETS : []);
    const find = (name: string) => owner.variables.scope(name) ?? presets.scope(name) ?? owner.args.get(name);
    const scope = (name: string) => {
      if (/^(PATH|JAVA_HOME)$/.test(name)) return find(name) ?? unknownText(`The base image sets ${name}.`);
      if (!text.includes(`${name}=`)) owner.reading.noteUse(name, origin);
      if (!find(name)) owner.reading.assumeUnset(name, origin);
      return find(name);
    };
    const context = { scope, escapeCharacter, origin };
    const words = () => splitWords(text, escapeCharacter).map(({ word }) => expandWord(word, context));
    if (keyword === 'FROM') {
      const [image = '', , name] = words()
        .map((word) => word.text)
        .filter((word) => !word.startsWith('--'));
      stage = begin(origin, image, name?.toLowerCase(), stages.get(image.toLowerCase()));
      stages.set(stage.name, stage);
    }
    for (const { name, value } of keyword === 'ARG' ? words().map(splitAssignment) : []) {
      const given = build.args?.get(name) ?? value ?? preamble.args.get(name);
      if (given) stage.args.set(name, given);
    }
    if (keyword === 'ENV') setVariables(stage, instruction, context);
    if (keyword === 'WORKDIR') stage.workdir = joinPath(stage.workdir, expandWord(text.trim(), context).text);
    if (keyword === 'COPY' || keyword === 'ADD')
      stage.copies.push(...copiesOf(stage, instruction, build.folder, context));
    if (/^(RUN|CMD|ENTRYPOINT)$/.test(keyword))
      noteCommand(`${text} ${instruction.heredoc ?? ''}`, origin, stage.reading);
    version ??= DOWNLOAD.exec(
      text.slice(0, 2000).replace(/\$\{?(\w+)\}?/g, (_, name: string) => find(name)?.text.slice(0, 100) ?? ''),
    )?.[1];
  }

  reading.absorb(preamble.reading);
  reading.absorb(stage.reading);
  const cause = file.decoded.encoding.startsWith('utf-16') && encodingFault(file, 'Docker');
  const variables = cause
    ? markMisreadings(stage.variables.list(), [], { cause, file }, reading)
    : stage.variables.list();
  const { image, origin } = stage;
  return {
    name: file.path,
    aliases: [],
    variables,
    mounts: stage.copies,
    build: {
      baseImage: image,
      version: version ?? (stage.variables.scope('UNOMI_VERSION') ?? stage.args.get('UNOMI_VERSION'))?.text,
    },
    deployment: {
      format: 'dockerfile',
      origin,
      image,
      ownImage: image ? !mentionsUnomi(readImageName(image).name) || undefined : undefined,
    },
    reading,
  };
}
