import { Download } from 'lucide-react';
import { memo, type ReactNode, useState } from 'react';
import { Button } from './button';
import { CodeBlock } from './code-block';
import type { LineMark } from './code-line';
import { CopyButton } from './copy-button';
import { downloadFile } from './download-file';
import { RevealButton } from './reveal-button';
import { useStableAction } from './use-stable-action';

export interface FilePreviewProps {
  name: string;
  /** The real content, which Copy and Download give. */
  text: string;
  /** The same lines with secrets masked, shown until Reveal. */
  maskedText?: string;
  /** What Download saves, where that is not `text` as UTF-8. */
  bytes?: Uint8Array;
  /** Where it goes, and whether Unomi must restart. */
  destination?: ReactNode;
  /** By line number. As a function it gets the text that is shown, masked or not. */
  marks?: ReadonlyMap<number, LineMark> | ((shownText: string) => ReadonlyMap<number, LineMark>);
  /** `text` only describes the file, so there is nothing to copy. */
  isBinary?: boolean;
  /** Decides whether and when a download goes ahead. */
  guard?(save: () => void): void;
  onDownloaded?(): void;
}

interface FileBarProps {
  name: string;
  /** Undefined where nothing is masked. */
  revealed: boolean | undefined;
  onReveal(revealed: boolean): void;
  textToCopy: (() => string) | undefined;
  onDownload(): void;
}

const FileBar = memo(function FileBar({ name, revealed, onReveal, textToCopy, onDownload }: FileBarProps) {
  return (
    <div className="flex flex-wrap items-center justify-between gap-x-2 border-b bg-panel py-1.5 pr-1.5 pl-3">
      <span className="min-w-0 py-1 font-mono text-xs font-semibold wrap-anywhere">{name}</span>
      <div className="ml-auto flex">
        {revealed !== undefined && <RevealButton revealed={revealed} onChange={onReveal} what={`secrets in ${name}`} />}
        {textToCopy && <CopyButton text={textToCopy} what={name} />}
        <Button variant="ghost" size="sm" icon={Download} aria-label={`Download ${name}`} onClick={onDownload}>
          Download
        </Button>
      </div>
    </div>
  );
});

export function FilePreview({
  name,
  text,
  maskedText = text,
  bytes,
  destination,
  marks,
  isBinary,
  guard = (save) => save(),
  onDownloaded,
}: FilePreviewProps) {
  const [revealed, setRevealed] = useState(false);
  const shownText = revealed ? text : maskedText;
  const textToCopy = useStableAction(() => text);
  const download = useStableAction(() =>
    guard(() => {
      downloadFile(name, bytes ?? text);
      onDownloaded?.();
    }),
  );
  return (
    <figure aria-label={name} className="min-w-0 rounded-lg border bg-canvas will-change-[opacity] contain-content">
      <FileBar
        name={name}
        revealed={maskedText === text ? undefined : revealed}
        onReveal={setRevealed}
        textToCopy={isBinary ? undefined : textToCopy}
        onDownload={download}
      />
      <CodeBlock text={shownText} marks={typeof marks === 'function' ? marks(shownText) : marks} />
      {destination && (
        <figcaption className="border-t px-3 py-2 text-xs text-muted wrap-anywhere">{destination}</figcaption>
      )}
    </figure>
  );
}
