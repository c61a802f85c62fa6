import { Download } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { Button } from './button';
import { CodeBlock } from './code-block';
import type { LineMark } from './code-line';
import { CopyButton } from './copy-button';
import { downloadFile } from './download-file';
import { RevealButton } from './reveal-button';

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
  const download = () => {
    downloadFile(name, bytes ?? text);
    onDownloaded?.();
  };
  return (
    <figure aria-label={name} className="min-w-0 overflow-hidden rounded-lg border bg-canvas">
      <div className="flex flex-wrap items-center justify-between gap-x-2 border-b bg-panel py-1.5 pr-1.5 pl-3">
        <span className="min-w-0 py-1 font-mono text-xs font-semibold wrap-anywhere">{name}</span>
        <div className="ml-auto flex">
          {maskedText !== text && (
            <RevealButton revealed={revealed} onChange={setRevealed} what={`secrets in ${name}`} />
          )}
          {!isBinary && <CopyButton text={text} what={name} />}
          <Button
            variant="ghost"
            size="sm"
            icon={Download}
            aria-label={`Download ${name}`}
            onClick={() => guard(download)}
          >
            Download
          </Button>
        </div>
      </div>
      <CodeBlock text={shownText} marks={typeof marks === 'function' ? marks(shownText) : marks} />
      {destination && (
        <figcaption className="border-t px-3 py-2 text-xs text-muted wrap-anywhere">{destination}</figcaption>
      )}
    </figure>
  );
}
