import { useState } from 'react';
import { FromSecrets } from '@/components/fields/from-secrets';
import { DefaultSessionPreview } from '@/components/fields/session-preview';
import { Button } from '@/components/ui/button';
import { Dialog } from '@/components/ui/dialog';
import { Notice } from '@/components/ui/notice';
import { editWorkspace, getWorkspace } from '@/components/workspace/store';
import { useWorkspace } from '@/components/workspace/use-workspace';
import type { EditResult } from '@/lib/edit/edit-result';
import { defaultPoint, defaultText, NO_SUBDIVISION, setDefaultPlace, setDefaultPoint } from '@/lib/geo/default-place';
import { type City, nearestCity } from '@/lib/geo/find-cities';
import { defaultKeyOf } from '@/lib/geo/place';
import { findSecrets } from '@/lib/secrets/find-secrets';
import { CitySearch } from './city-search';
import { WorldMap } from './world-map';

const COORDINATES = [defaultKeyOf('latitude'), defaultKeyOf('longitude')];

export function PlaceDialog({ onClose }: { onClose(): void }) {
  const workspace = useWorkspace();
  const [last, setLast] = useState<{ did: 'point' | 'city'; problem?: string }>();
  const point = defaultPoint(workspace);
  const nearest = point && last?.did === 'point' ? nearestCity(point) : undefined;
  const city = defaultText(workspace, 'city');

  function apply(did: 'point' | 'city', { workspace: edited, problem }: EditResult) {
    editWorkspace(() => edited, did === 'point' ? 'map' : undefined);
    setLast({ did, problem });
  }
  const choose = (chosen: City) => apply('city', setDefaultPlace(getWorkspace(), chosen));

  return (
    <Dialog
      shape="lg"
      title="Default location"
      description="Each choice changes the settings at once, and Undo takes it back."
      onClose={onClose}
      footer={
        <Button variant="primary" onClick={onClose}>
          Done
        </Button>
      }
    >
      <CitySearch onChoose={choose} />
      <div className="grid items-start gap-4 md:grid-cols-[minmax(0,4fr)_minmax(0,3fr)]">
        <div data-undoable className="flex flex-col gap-2">
          <FromSecrets what="the map and its marker" uses={({ key }) => COORDINATES.includes(key)}>
            <WorldMap point={point} onChange={(moved) => apply('point', setDefaultPoint(getWorkspace(), moved))} />
          </FromSecrets>
          <div role="status" className="flex flex-col gap-2">
            {!point && (
              <Notice tone="warning">The coordinates are unknown or off the globe, so the map shows no marker.</Notice>
            )}
            {last?.problem && <Notice tone="error">{last.problem}</Notice>}
            {point && nearest && nearest.city.city !== city && (
              <Notice
                tone="warning"
                actions={
                  <Button size="sm" onClick={() => choose(nearest.city)}>
                    Use {nearest.city.city}, {Math.round(nearest.km)} km away
                  </Button>
                }
              >
                The coordinates are now {point.latitude}, {point.longitude}. The city is{' '}
                {findSecrets(workspace).setting(defaultKeyOf('city')) ? 'unchanged' : `still ${city ?? 'unknown'}`}.
              </Notice>
            )}
            {last?.did === 'city' && !last.problem && (
              <Notice tone="info">
                The city list has no region and subregion ids, so both are now {NO_SUBDIVISION} and not the last city’s.
                If segments need them, enter their GeoNames ids in the form. The provider’s name is unchanged.
              </Notice>
            )}
          </div>
        </div>
        <div className="flex min-w-0 flex-col gap-2">
          <DefaultSessionPreview />
        </div>
      </div>
    </Dialog>
  );
}
