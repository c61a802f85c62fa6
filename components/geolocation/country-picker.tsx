import { useMemo } from 'react';
import { Labelled, Select } from '@/components/ui/inputs';
import { editWorkspace } from '@/components/workspace/store';
import { useSelected } from '@/components/workspace/use-workspace';
import { mendSetting } from '@/lib/edit/mend-setting';
import { defaultKeyOf } from '@/lib/geo/place';
import { resolve } from '@/lib/resolve/resolve';
import { valueInForce } from '@/lib/resolve/value-in-force';
import { findSecrets } from '@/lib/secrets/find-secrets';
import { listCountries } from './list-countries';

export const COUNTRY_CODE_KEY = defaultKeyOf('countryCode');
const COUNTRY_NAME_KEY = defaultKeyOf('countryName');

export function CountryPicker() {
  const countries = useMemo(listCountries, []);
  const { code, isSecret } = useSelected((workspace) => {
    const isSecret = findSecrets(workspace).setting(COUNTRY_CODE_KEY);
    return { isSecret, code: isSecret ? null : valueInForce(resolve(workspace), COUNTRY_CODE_KEY).value };
  });
  const chosen = countries.find((country) => country.code === code);

  function choose(chosenCode: string) {
    const country = countries.find((candidate) => candidate.code === chosenCode);
    if (!country) return;
    editWorkspace((workspace) => {
      const withCode = mendSetting(workspace, COUNTRY_CODE_KEY, country.code).workspace;
      return mendSetting(withCode, COUNTRY_NAME_KEY, country.name).workspace;
    });
  }

  return (
    <Labelled
      label={<span className="font-semibold">Country</span>}
      help="Sets the code and the name below together."
      problem={
        code && !chosen ? 'The code below is no country’s, so segments by country will miss these sessions.' : undefined
      }
      className="py-2.5"
    >
      {(control) => (
        <Select
          {...control}
          className="w-72"
          value={chosen?.code ?? ''}
          onChange={(event) => choose(event.target.value)}
        >
          {!chosen && <option value="">{isSecret ? 'From a secret' : 'Choose a country'}</option>}
          {countries.map((country) => (
            <option key={country.code} value={country.code}>
              {country.name}
            </option>
          ))}
        </Select>
      )}
    </Labelled>
  );
}
