import { taskLines, writeCommands } from '../accounts/write-commands';
import { judgeTrigger } from '../merging/judge-trigger';
import { writeMergeRule } from '../merging/merge-rule';
import { postTask, RULE_FILE } from '../merging/post-task';
import { fileText } from '../perimeter/config-text';
import type { Workspace } from '../workspace/workspace';
import type { ExportResult } from './export-result';
import { type ExportedFile, textFile } from './exported-file';
import { maskGenerated } from './mask-generated';

export function exportCommands(workspace: Workspace): ExportResult {
  const purpose = 'The ssh, curl and keytool commands for this configuration, to copy from.';
  return maskGenerated(workspace, {
    files: [textFile('commands.txt', writeCommands(workspace), purpose)],
    notices: [],
  });
}

export const ruleFile = (json: string): ExportedFile =>
  textFile(RULE_FILE, json, 'Post it to Unomi if profiles should merge; no restart is needed.');

export function exportMergeRule(workspace: Workspace): ExportResult {
  const rule = writeMergeRule(workspace);
  if (rule.refusal !== undefined) return { refusal: rule.refusal };
  const notices = judgeTrigger(workspace).map(({ message }) => message);
  return maskGenerated(workspace, {
    files: [
      ruleFile(rule.json),
      textFile('post-rule.txt', fileText(taskLines(postTask(workspace))), `The command that posts ${RULE_FILE}.`),
    ],
    notices,
  });
}
