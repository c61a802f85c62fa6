import { Fragment, type ReactNode } from 'react';
import { Badge } from '@/components/ui/badge';
import { countOf } from '@/components/ui/count-of';
import { Disclosure } from '@/components/ui/disclosure';
import { Section } from '@/components/ui/page';
import { changedKeys } from '@/components/workspace/changed-keys';
import { findingsAt, isProblem } from '@/components/workspace/findings';
import { useSelected } from '@/components/workspace/use-workspace';
import type { Catalog } from '@/lib/catalog/catalog';
import type { Section as SectionName } from '@/lib/catalog/setting-description';
import { memoize } from '@/lib/remember/memoize';
import { catalogOf } from '@/lib/workspace/catalog-of';
import { OtherKeys } from './other-keys';
import { SettingField } from './setting-field';
import { useTarget } from './setting-target';

interface Group {
  section: SectionName;
  title: string;
  common: string[];
  advanced: string[];
}

const groupsOf = memoize((catalog: Catalog): Group[] => {
  const groups = new Map<string, Group>();
  for (const { key, section, group: title, advanced, internal } of catalog.settings.values()) {
    if (internal) continue;
    const group = groups.get(`${section} ${title}`) ?? { section, title, common: [], advanced: [] };
    (advanced ? group.advanced : group.common).push(key);
    groups.set(`${section} ${title}`, group);
  }
  return [...groups.values()];
});

/** What stands in the place of a key's plain field: usually its `SettingField` with something added. */
export type CustomFields = ReadonlyMap<string, ReactNode>;

function Fields({ keys, custom }: { keys: readonly string[]; custom?: CustomFields }) {
  return (
    <div className="-mt-1.5 flex flex-col gap-1">
      {keys.map((key) => (
        <Fragment key={key}>{custom?.get(key) ?? <SettingField settingKey={key} />}</Fragment>
      ))}
    </div>
  );
}

function FoldedFields({ title, keys, custom }: { title: string; keys: readonly string[]; custom?: CustomFields }) {
  const target = useTarget();
  const { changes, problems } = useSelected((workspace) => ({
    changes: keys.filter((key) => changedKeys(workspace).has(key)).length,
    problems: keys.flatMap((key) => findingsAt(workspace, key)).filter(isProblem).length,
  }));
  return (
    <Disclosure
      summary={title}
      openWhen={changes + problems > 0}
      openFor={target !== undefined && keys.includes(target.key) ? target : undefined}
      hint={
        <>
          <span className="whitespace-nowrap">{countOf(keys.length, 'setting')}</span>
          {changes > 0 && <Badge tone="info">{changes} set</Badge>}
          {problems > 0 && <Badge tone="warning">{countOf(problems, 'problem')}</Badge>}
        </>
      }
    >
      <div className="pt-1 pb-2 sm:pl-5">
        <Fields keys={keys} custom={custom} />
      </div>
    </Disclosure>
  );
}

/** Every field of a section in the chosen release, under the catalogue's headings, with the rare ones folded away. */
export function SectionFields({ section, custom }: { section: SectionName; custom?: CustomFields }) {
  const groups = useSelected((workspace) => groupsOf(catalogOf(workspace))).filter(
    (group) => group.section === section,
  );
  const rare = groups.filter(({ common }) => common.length === 0);
  return (
    <>
      {groups
        .filter(({ common }) => common.length > 0)
        .map(({ title, common, advanced }) => (
          <Section key={title} title={title}>
            <Fields keys={common} custom={custom} />
            {advanced.length > 0 && <FoldedFields title="Advanced" keys={advanced} custom={custom} />}
          </Section>
        ))}
      {rare.length > 0 && (
        <Section title="Advanced">
          <div>
            {rare.map(({ title, advanced }) => (
              <FoldedFields key={title} title={title} keys={advanced} custom={custom} />
            ))}
          </div>
        </Section>
      )}
      <OtherKeys section={section} />
    </>
  );
}
