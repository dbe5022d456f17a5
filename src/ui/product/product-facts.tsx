import type { ReactNode } from 'react';
import { allergenName, checkAllergens } from '../../domain/allergens';
import { OWN_SOURCE, type Product } from '../../domain/product';
import { formatList, nameOf } from '../common/format';
import { Notice } from '../common/notice';
import { ProductPicture } from '../common/product-picture';

const NOVA_NAMES = ['unprocessed', 'culinary ingredient', 'processed', 'ultra-processed'];

function named(tags: readonly string[]): string {
  return formatList(tags.map(allergenName));
}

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

/** Speaks only of the allergens that the user watches for, and never says that a product is safe. */
export function AllergenAlert({ product, watched }: { product: Product; watched: readonly string[] }): ReactNode {
  if (watched.length === 0) return null;
  const { contains, mayContain, hasData } = checkAllergens(product, watched);
  if (contains.length + mayContain.length === 0) {
    return hasData ? null : (
      <Notice kind="warning">No allergen data for this product. Read the label for {named(watched)}.</Notice>
    );
  }
  return (
    <Notice kind="problem">
      <strong>Allergen warning.</strong> {contains.length > 0 && `Contains ${named(contains)}. `}
      {mayContain.length > 0 && `May contain ${named(mayContain)}.`}
    </Notice>
  );
}

export function ProductFacts({
  product: { nutriScore, nova, allergens = [], traces = [], barcode },
}: {
  product: Product;
}): ReactNode {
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
        <dd>{allergens.length > 0 ? named(allergens) : 'no data, so read the label'}</dd>
      </div>
      {traces.length > 0 && (
        <div>
          <dt>Traces</dt>
          <dd>{named(traces)}</dd>
        </div>
      )}
      <div>
        <dt>Code</dt>
        <dd>{barcode}</dd>
      </div>
    </dl>
  );
}
