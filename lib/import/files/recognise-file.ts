import { mentionsUnomi } from '../docker/unomi-image';
import type { InputFormat } from '../input-file';
import type { SourceFile } from './file-set';

export type Recognition = { format: InputFormat | 'saved' } | { format?: undefined; reason: string };

const COMPOSE = /^[ \t]*["']?(services|include)["']?[ \t]*:[ \t]*(#.*|[{[&!].*)?$|"services"\s*:\s*\{/m;
const COMPOSE_1 = /^[\w.-]+:[ \t]*\n(?:[ \t].*\n){0,50}?[ \t]+image:/m;
const DOCKER_RUN =
  /^[^#\n]{0,200}\b(docker|podman|nerdctl)(\.exe)?[ \t]+(\\\s+)?(container[ \t]+|service[ \t]+)?(run|create)\s/m;
const BATCH = /^[ \t]*(@echo off|@?set[ \t]+"?\w+[ \t]*=|@?rem[ \t])/im;
const NOT_PLAIN_TEXT = /^\s*(<!doctype html|<html|\{\\rtf)/i;
const SAMPLE = /(^|[._-])(example|sample|template|dist|bak|old|orig)([._-]|$)|~$/i;
const REPORT = /^(effective|resolved|findings|readme|apply|report)([._-]|$)/i;

const isKubernetes = (text: string) => /\bapiVersion["']?[ \t]*:/.test(text) && /\bkind["']?[ \t]*:/.test(text);

function yamlFormat(text: string): InputFormat | undefined {
  if (/^services[ \t]*:/m.test(text)) return 'compose';
  if (isKubernetes(text)) return 'kubernetes';
  if (/^["{ ]*spec"?[ \t]*:/m.test(text) && /\bcontainers"?[ \t]*:/.test(text)) return 'kubernetes';
  return COMPOSE.test(text) && /\b(image|build|environment|env_file|include)"?[ \t]*:/.test(text)
    ? 'compose'
    : undefined;
}

const envDialect = (from: InputFormat | undefined): InputFormat =>
  from === 'docker-env' || from === 'setenv' ? from : 'env';

function formatByName(file: SourceFile, from: InputFormat | undefined): InputFormat | undefined {
  const name = file.name.toLowerCase();
  if (/\.(properties|cfg)$/.test(name)) return 'properties';
  if (/^setenv.*\.(bat|cmd)$/.test(name)) return 'setenv-bat';
  if (/^setenv(\.sh)?$/.test(name)) return 'setenv';
  if (/^(docker|container)file([._-]|$)|\.dockerfile$/.test(name) && !name.endsWith('ignore')) return 'dockerfile';
  if (/compose.*\.ya?ml$/.test(name) && !isKubernetes(file.text)) return 'compose';
  if (/^\.env([._-]|$)|\.env$/.test(name)) return envDialect(from);
  return undefined;
}

/** For a file of bare assignments: variables are in upper case, and settings have dots. */
function assignmentFormat(file: SourceFile): InputFormat | undefined {
  const lines = file.text.split('\n').filter((line) => !/^\s*([#!]|$)/.test(line));
  const count = (pattern: RegExp) => lines.filter((line) => pattern.test(line)).length;
  const settings = count(/^\s*([a-z][\w-]*\.[\w.-]+|\$\{(includes|optionals)\})(\s*[=:]|\s+\S+\s*$)/);
  const variables = count(/^\s*[A-Za-z_]\w*\s*=/);
  if (count(/^\s*export\s+\w/) > 0) return 'setenv';
  if (Math.max(settings, variables) * 3 < Math.max(lines.length, 1)) return undefined;
  return settings >= variables ? 'properties' : 'env';
}

function formatByContent(file: SourceFile): InputFormat | undefined {
  const { text, name } = file;
  if (/\.(ya?ml|json)$/.test(name)) return yamlFormat(text) ?? (COMPOSE_1.test(text) ? 'compose' : undefined);
  if (/\.(md|adoc|xml|rst|conf|nft)$/.test(name)) return undefined;
  const isScript = /\.(sh|bash)$/.test(name) || text.startsWith('#!');
  if (file.via === 'folder') return isScript && DOCKER_RUN.test(text) && mentionsUnomi(text) ? 'docker-run' : undefined;
  if (isScript) return DOCKER_RUN.test(text) ? 'docker-run' : 'setenv';
  if (/^[ \t]*FROM[ \t]+\S/m.test(text) || /^[ \t]*ENV[ \t]+\w/m.test(text)) return 'dockerfile';
  const format = yamlFormat(text) ?? (DOCKER_RUN.test(text) && 'docker-run');
  if (format) return format;
  return /\.(bat|cmd)$/.test(name) || BATCH.test(text) ? 'setenv-bat' : assignmentFormat(file);
}

/** Why a file of a known kind that merely lies in a folder is passed over. */
function whyPassedOver({ name, text }: SourceFile, format: InputFormat): string | undefined {
  if (format === 'dockerfile' && !mentionsUnomi(text)) return 'It does not mention Unomi.';
  if (format !== 'compose' && format !== 'kubernetes') return undefined;
  if (name.startsWith('.')) return 'It is the hidden file of another tool.';
  return /\{\{-? *(\.Values|include |template )/.test(text)
    ? 'It is a Helm template. Give the output of helm template.'
    : undefined;
}

function whyNot({ text, name, bytes, via }: SourceFile): string {
  if (bytes[0] === 0x1f && bytes[1] === 0x8b) return 'It is a gzip archive. Unpack it, or give a zip.';
  if (text.includes('\0')) return 'It is a binary file, not text.';
  if (text.trim() === '') return 'It is empty.';
  if (name.endsWith('.xml')) return 'XML files are not read, so edits to it are not shown.';
  if (/^(values|chart).*\.ya?ml$/i.test(name)) return 'It belongs to a Helm chart. Give the output of helm template.';
  if (NOT_PLAIN_TEXT.test(text)) return 'It is a web page or rich text. Save the plain file.';
  if (via === 'folder' && !/\.(ya?ml|json|md)$/.test(name))
    return 'Its name is not that of a configuration file. Give it by itself to have it read.';
  return 'It is no properties, .cfg, env, Compose, Kubernetes or Docker file, and no setenv script.';
}

function formatOfOpenName(file: SourceFile, from: InputFormat | undefined): InputFormat | undefined {
  const byContent = formatByContent(file);
  const isOpen = !byContent || ['properties', 'env', 'setenv'].includes(byContent);
  return isOpen && file.via !== 'folder' ? (from ?? byContent) : byContent;
}

/** What a file is when nothing refers to it. `from` settles what name and content leave open, and any file that is alone. */
export function recogniseFile(file: SourceFile, from: InputFormat | undefined, isAlone: boolean): Recognition {
  const { name, text, via } = file;
  if (/^\s*(\{|<{7} )/.test(text) && /"application"\s*:\s*"unomi-config"|"releaseOrigin"\s*:/.test(text))
    return { format: 'saved' };
  if (/^(mvel|ognl)-(allow|forbid)\.json$/i.test(name)) return { format: 'properties' };
  if (/^kustomization\.ya?ml$/i.test(name))
    return { reason: 'Kustomize is not run. Give the output of kubectl kustomize.' };
  if (via !== 'named' && REPORT.test(name)) return { reason: 'It is a report or a note, not configuration.' };
  if (via === 'folder' && SAMPLE.test(name)) return { reason: 'By its name it is a sample or a backup.' };
  const byName = formatByName(file, from);
  const isBinary = /[\0\ufffd]/.test(text.slice(0, 8000)) && /[\x01-\x08\x0e-\x1a]/.test(text.slice(0, 8000));
  if (isBinary || (byName !== 'properties' && text.includes('\0'))) return { reason: whyNot(file) };
  if (byName && NOT_PLAIN_TEXT.test(text)) return { reason: whyNot(file) };
  const format = (isAlone ? from : undefined) ?? file.exportFormat ?? byName ?? formatOfOpenName(file, from);
  if (!format) return { reason: whyNot(file) };
  const reason = via === 'folder' && whyPassedOver(file, format);
  return reason ? { reason } : { format };
}
