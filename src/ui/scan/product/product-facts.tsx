import type { ReactNode } from 'react';
import { listedAllergens } from '../../../domain/allergens';
import { OWN_SOURCE, type Product } from '../../../domain/product';
import { formatList, nameOf } from '../../common/format';
import { ProductPicture } from '../../common/product-picture';

const NOVA_NAMES = ['unprocessed', 'culinary ingredient', 'processed', 'ultra-processed'];

export function ProductHeading({ product }: { product: Product }): ReactNode {
  return (
    <header className="product-heading">
      <ProductPicture url={product.pictureUrl} />
      <div>
        <h2 dir="auto">{nameOf(product)}</h2>
        <p className="muted">
          <bdi>{product.brand}</bdi> {product.source === OWN_SOURCE && <span className="tag">Your own figures</span>}
        </p>
      </div>
    </header>
  );
}

export function ProductFacts({ product }: { product: Product }): ReactNode {
  const { nutriScore, nova, barcode } = product;
  const allergens = listedAllergens(product.allergens);
  const traces = listedAllergens(product.traces);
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
            {nova}, {NOVA_NAMES[nova - 1]}
          </dd>
        </div>
      )}
      <div>
        <dt>Allergens</dt>
        <dd>{allergens.length > 0 ? formatList(allergens) : 'no data, so read the label'}</dd>
      </div>
      {traces.length > 0 && (
        <div>
          <dt>Traces</dt>
          <dd>{formatList(traces)}</dd>
        </div>
      )}
      <div>
        <dt>Code</dt>
        <dd>{barcode}</dd>
      </div>
    </dl>
  );
}
