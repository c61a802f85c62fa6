import { memo } from 'react';
import { Notice } from '@/components/ui/notice';
import { haveSameContent } from '@/lib/remember/have-same-content';
import type { FieldNotes } from './field-notes';
import { FindingNotices } from './finding-notice';

type FieldNoticesProps = Pick<FieldNotes, 'remarks' | 'findings'> & { onMended(): void };

export const FieldNotices = memo(function FieldNotices({ remarks, findings, onMended }: FieldNoticesProps) {
  return (
    <>
      {remarks.map(({ tone, message }) => (
        <Notice key={message} tone={tone} quiet={tone === 'neutral'}>
          {message}
        </Notice>
      ))}
      <FindingNotices findings={findings} onMended={onMended} />
    </>
  );
}, haveSameContent);
