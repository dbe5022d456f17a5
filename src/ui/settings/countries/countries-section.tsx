import { type ReactNode, useEffect, useRef, useState } from 'react';
import type { Country, ProductFiles } from '../../../ports/product-files';
import { OPEN_FOOD_FACTS_SITE } from '../../common/addresses';
import { useTranslator } from '../../common/language/language';
import { OutsideLink } from '../../common/product/credit';
import { useLoaded } from '../../common/use-loaded';
import { CountryRow } from './country-row';
import { countryName } from './country-text';

const LICENCE_URL = 'https://opendatacommons.org/licenses/odbl/1-0/';

/** Shows nothing on a site that has no product files. */
export function CountriesSection({ products }: { products: ProductFiles }): ReactNode {
  const t = useTranslator();
  const countries = useLoaded(products.countries, products.onChange) ?? [];
  // The section outlasts its last country, so that the focus has somewhere to go.
  const [isInUse, setInUse] = useState(false);
  const heading = useRef<HTMLHeadingElement>(null);
  useEffect(() => void products.refresh(), [products]);

  async function remove(country: Country): Promise<boolean> {
    setInUse(true);
    const { ok } = await products.remove(country.id);
    if (!ok) return false;
    // With no connection, or once the site has dropped the country, its row goes too.
    if ((await products.countries()).every(({ id }) => id !== country.id)) heading.current?.focus();
    return true;
  }

  if (countries.length === 0 && !isInUse) return null;
  const named = countries.map((country) => ({ country, name: countryName(t, country) }));
  return (
    <section className="card stack">
      <h2 ref={heading} tabIndex={-1}>
        {t('Products on this device')}
      </h2>
      <p className="muted">
        {t('Download a country, and its products can be scanned and searched with no connection.')}
      </p>
      <ul className="stack">
        {named
          .sort((one, other) => one.name.localeCompare(other.name, t.language))
          .map(({ country, name }) => (
            <CountryRow key={country.id} {...{ country, name, products }} onRemove={() => remove(country)} />
          ))}
      </ul>
      <p className="small muted">
        {t.rich('The data is from <a>Open Food Facts</a>, under the <b>ODbL</b>.', {
          a: (text) => <OutsideLink href={OPEN_FOOD_FACTS_SITE}>{text}</OutsideLink>,
          b: (text) => <OutsideLink href={LICENCE_URL}>{text}</OutsideLink>,
        })}
      </p>
    </section>
  );
}
