import { isPropertiesFile } from '../../catalog/file-names';
import { LEFT_OUT_SECRET } from '../../placeholders/markers';
import { isSkippedLine } from '../../properties/parse-properties';
import { allValues } from '../../resolve/receivers';
import { resolve } from '../../resolve/resolve';
import { findSecrets, type Secrets } from '../../secrets/find-secrets';
import { holdsLogin } from '../../secrets/holds-secret';
import { maskVariable } from '../../secrets/mask';
import type { Assignment } from '../../workspace/assignment';
import type { Draft } from '../../workspace/draft';
import type { Inputs, Workspace } from '../../workspace/workspace';
import type { Saved } from '../saved';
import { changeAsMeant } from './change-as-meant';
import { KnownSecrets, LEFT_OUT_REMARK } from './known-secrets';
import { isRemark, mapTexts, type Path } from './map-texts';
import { type Masking, maskInputs, maskVariables } from './mask-inputs';

/** In a URL, or before an image's registry. A digest (`unomi:3@sha256:…`) is no login. */
const LOGIN = /((?:^|[\s"'(=]|:\/\/)[^\s:/@]{1,200}:)((?!\/\/)[^\s@]{1,500})(?=@(?!sha\d+:)[\w[])/g;

/** What is secret now stays secret in the imported state and in other nodes, and the other way round for those. */
function either(own: Secrets, present: Secrets): Secrets {
  return {
    ...own,
    setting: (key) => own.setting(key) || present.setting(key),
    variable: (name) => own.variable(name) || present.variable(name),
    entry: (fileName, key) => own.entry(fileName, key) || present.entry(fileName, key),
    wholeFile: (fileName) => own.wholeFile(fileName) || present.wholeFile(fileName),
  };
}

/** A secret that was changed since the import must still look changed, or an export would skip it as already set. */
function keepChanged(masked: Assignment[], imported: readonly Assignment[], present: readonly Assignment[]) {
  const values = new Map(present.map(({ name, value }) => [name, value]));
  return masked.map((assignment, index) =>
    assignment.value?.includes(LEFT_OUT_SECRET) &&
    assignment.value !== imported[index]?.value &&
    values.get(assignment.name) !== imported[index]?.value
      ? { ...assignment, value: assignment.value.replace(LEFT_OUT_SECRET, '$&earlier') }
      : assignment,
  );
}

function maskWorkspace(workspace: Workspace, known: KnownSecrets): Workspace {
  const present = findSecrets(workspace);
  const maskingOf = (inputs: Inputs): Masking => {
    const secrets = either(findSecrets(inputs), present);
    const resolution = resolve(inputs);
    for (const { pid, value } of allValues(resolution)) {
      if (value.value && value.source !== 'default' && secrets.value(pid, value.key)) known.add(value.value);
    }
    for (const { name, value } of resolution.jvmOptions.values()) if (value && secrets.setting(name)) known.add(value);
    return { secrets, hid: (original, masked) => known.addHidden(original, masked) };
  };

  const { deployment, imported } = workspace;
  const otherNodes = deployment.otherNodes.map((node) => ({
    ...node,
    variables: maskVariables(node.variables, maskingOf({ ...workspace, variables: node.variables })),
  }));
  const masked = { ...maskInputs(workspace, maskingOf(workspace)), deployment: { ...deployment, otherNodes } };
  if (!imported) return masked;
  const earlier = maskInputs(imported, maskingOf(imported));
  const variables = keepChanged(earlier.variables, imported.variables, workspace.variables);
  const systemProperties = keepChanged(earlier.systemProperties, imported.systemProperties, workspace.systemProperties);
  return { ...masked, imported: { ...earlier, variables, systemProperties } };
}

function fileAt({ files, imported }: Workspace, path: Path) {
  const [list, index] = path[0] === 'imported' ? [imported?.files, path[2]] : [files, path[1]];
  return path.includes('files') && path.at(-1) === 'text' ? list?.[Number(index)] : undefined;
}

const holdsSecret = ({ key, text, basis }: Draft, secrets: Secrets) =>
  secrets.setting(key) || [text, basis].some((part) => holdsLogin(part) || maskVariable(key, part, secrets) !== part);

/**
 * The same workspace with `LEFT_OUT_SECRET` in the place of each secret. First the judge's places are masked; then
 * whatever stood in them is looked for in every other text. Empty secrets and Unomi's own published lines stay.
 */
export function leaveOutSecrets({ name, workspace, drafts }: Saved): Saved {
  const known = new KnownSecrets();
  const masked = mapTexts(maskWorkspace(workspace, known), (text, path) => {
    if (!text.includes('@') || fileAt(workspace, path)) return text;
    return text.replace(LOGIN, (_, user: string, password: string) => {
      known.add(password);
      return user + LEFT_OUT_SECRET;
    });
  });

  const { anywhere, inProse } = known.patterns(workspace.release);
  const sweep = (text: string) => text.replace(anywhere, LEFT_OUT_SECRET);
  const sweepRemark = (text: string) => sweep(text).replaceAll(LEFT_OUT_SECRET, LEFT_OUT_REMARK);
  const sweepProse = (text: string) => sweepRemark(text).replace(inProse, LEFT_OUT_REMARK);
  const sweepLines = (text: string) =>
    sweep(text).replace(/[^\r\n]+/g, (line) => (isSkippedLine(line) ? sweepProse(line) : line));

  const secrets = findSecrets(workspace);
  return {
    name: sweepRemark(name),
    workspace: mapTexts(masked, (text, path) => {
      const file = fileAt(masked, path);
      if (file && path.includes('misread')) return changeAsMeant(text, sweepLines);
      if (file) return isPropertiesFile(file.name) ? sweepLines(text) : sweep(text);
      if (!isRemark(path)) return sweep(text);
      return path.at(-1) === 'reason' ? sweepProse(text) : sweepRemark(text);
    }),
    drafts: drafts.filter((draft) => !holdsSecret(draft, secrets) && mapTexts(draft, sweep) === draft),
  };
}
