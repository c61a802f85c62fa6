import { useState } from 'react';
import { deployedEtcFile } from '@/components/fields/deployed-etc-file';
import { SettingLink } from '@/components/fields/setting-link';
import { Button } from '@/components/ui/button';
import { CodeBlock } from '@/components/ui/code-block';
import { FilePreview } from '@/components/ui/file-preview';
import { Labelled, TextArea } from '@/components/ui/inputs';
import { Notice } from '@/components/ui/notice';
import { closeStep, editWorkspace } from '@/components/workspace/store';
import { useWorkspace } from '@/components/workspace/use-workspace';
import { translateJavaPattern } from '@/lib/scripting/java-pattern';
import {
  type Language,
  patternFileText,
  type Role,
  readPatternFile,
  writePatternFile,
} from '@/lib/scripting/pattern-files';
import { findFile } from '@/lib/workspace/files';

const LABELS = { allow: 'Allow patterns', forbid: 'Forbid patterns' };

/** A line break within a pattern is shown as the escape that means the same. */
const asLines = (patterns: readonly string[]) =>
  patterns.map((pattern) => pattern.replaceAll('\n', '\\n').replaceAll('\r', '\\r')).join('\n');
const patternsIn = (text: string) => text.split('\n').filter((line) => line !== '');

function PatternNotes({ patterns }: { patterns: readonly string[] }) {
  return [...new Set(patterns)].map((pattern) => {
    const translated = translateJavaPattern(pattern);
    const isInvalid = translated.kind === 'invalid';
    if (translated.kind === 'translated' && pattern === pattern.trim()) return null;
    return (
      <Notice key={pattern} tone={isInvalid ? 'error' : 'warning'}>
        <code>{pattern}</code>:{' '}
        {translated.kind === 'translated' ? 'The blanks at its ends are part of the pattern.' : translated.cause}{' '}
        {isInvalid && 'Unomi’s scripting does not start with it.'}
      </Notice>
    );
  });
}

export function PatternEditor({ language, list }: { language: Language; list: Role }) {
  const workspace = useWorkspace();
  const { settingKey, name, patterns, remark, isBroken } = readPatternFile(workspace, language, list);
  // Holds the empty lines that typing passes through and that the file does not keep.
  const [typed, setTyped] = useState('');
  const write = (next: readonly string[], step?: string) =>
    name && editWorkspace((current) => writePatternFile(current, name, next), step);
  const own = findFile(workspace, name ?? '');
  const file =
    name && patterns && deployedEtcFile(workspace, own ?? { name, text: patternFileText(patterns), encoding: 'utf8' });

  return (
    <div className="grid gap-4 lg:grid-cols-2">
      <div className="flex min-w-0 flex-col gap-2">
        {name && patterns && (
          <Labelled label={LABELS[list]} help="One Java regular expression a line. It must match the whole expression.">
            {(control) => (
              <TextArea
                {...control}
                mono
                data-undoable
                rows={Math.min(Math.max(patterns.length + 1, 4), 20)}
                value={asLines(patternsIn(typed)) === asLines(patterns) ? typed : asLines(patterns)}
                onBlur={closeStep}
                onChange={({ target }) => {
                  setTyped(target.value);
                  write(patternsIn(target.value), name);
                }}
              />
            )}
          </Labelled>
        )}
        {remark && (
          <Notice
            tone={isBroken ? 'error' : 'warning'}
            actions={
              name && (
                <Button size="sm" onClick={() => write([])}>
                  Start an empty file
                </Button>
              )
            }
          >
            {remark} <SettingLink settingKey={settingKey}>Change the path</SettingLink>
          </Notice>
        )}
        <PatternNotes patterns={patterns ?? []} />
      </div>
      <div className="min-w-0">
        {file && (
          <FilePreview
            name={file.path}
            text={file.text ?? ''}
            bytes={file.bytes}
            destination={own ? file.whereItGoes : 'As shipped, so there is nothing to install.'}
          />
        )}
        {isBroken && own && <CodeBlock text={own.text} />}
      </div>
    </div>
  );
}
