'use client';

import { type CustomFields, SectionFields } from '@/components/fields/section-fields';
import { SettingField } from '@/components/fields/setting-field';
import { Page } from '@/components/ui/page';
import { defaultKeyOf } from '@/lib/geo/place';
import { COUNTRY_CODE_KEY, CountryPicker } from './country-picker';
import { PlaceButton, StrandedSubdivisions } from './place-tools';

const CITY_KEY = defaultKeyOf('city');

const CUSTOM: CustomFields = new Map([
  [
    COUNTRY_CODE_KEY,
    <>
      <PlaceButton />
      <CountryPicker />
      <SettingField settingKey={COUNTRY_CODE_KEY} />
    </>,
  ],
  [
    CITY_KEY,
    <SettingField key={CITY_KEY} settingKey={CITY_KEY}>
      <StrandedSubdivisions />
    </SettingField>,
  ],
]);

export function GeolocationForm() {
  return (
    <Page
      title="Geolocation"
      description="How a visitor’s address becomes a place, and the place to use when it cannot."
    >
      <SectionFields section="geolocation" custom={CUSTOM} />
    </Page>
  );
}
