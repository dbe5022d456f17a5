import type { ReactNode } from 'react';
import { listedAllergens } from '../../../domain/allergens/allergens';
import { OWN_SOURCE, type Product } from '../../../domain/product';
import { useTranslator } from '../language/language';
import { nameOf } from '../product/format';
import { ProductPicture } from '../product/product-picture';
import { allergenName } from '../product/product-text';

export function ProductHeading({ product }: { product: Product }): ReactNode {
  const t = useTranslator();
  return (
    <header className="product-heading">
      <ProductPicture url={product.pictureUrl} />
      <div>
        <h2 dir="auto">{nameOf(t, product)}</h2>
        <p className="muted">
          <bdi>{product.brand}</bdi>{' '}
          {product.source === OWN_SOURCE && <span className="tag">{t('Your own figures')}</span>}
        </p>
      </div>
    </header>
  );
}

export function ProductFacts({ product }: { product: Product }): ReactNode {
  const t = useTranslator();
  const { nutriScore, nova, barcode } = product;
  const allergens = listedAllergens(product.allergens).map((tag) => allergenName(t, tag));
  const traces = listedAllergens(product.traces).map((tag) => allergenName(t, tag));
  return (
    <dl className="facts">
      {nutriScore && (
        <div>
          <dt>Nutri-Score</dt>
          <dd className={`nutri-score grade-${nutriScore}`}>{nutriScore.toUpperCase()}</dd>
        </div>
      )}
      {nova !== undefined && (
        <div>
          <dt>NOVA</dt>
          <dd>
            {nova}, {[t('unprocessed'), t('culinary ingredient'), t('processed'), t('ultra-processed')][nova - 1]}
          </dd>
        </div>
      )}
      <div>
        <dt>{t('Allergens')}</dt>
        <dd>{allergens.length > 0 ? t.list(allergens) : t('no data, so read the label')}</dd>
      </div>
      {traces.length > 0 && (
        <div>
          <dt>{t('Traces')}</dt>
          <dd>{t.list(traces)}</dd>
        </div>
      )}
      <div>
        <dt>{t('Code')}</dt>
        <dd>{barcode}</dd>
      </div>
    </dl>
  );
}
