import { memo, type ReactNode } from 'react';
import { Link } from 'wouter';
import type { EnergyUnit } from '../../../domain/energy';
import { knownPortions, nutrientsIn } from '../../../domain/portions/portion';
import { type Food, OWN_SOURCE, type Product } from '../../../domain/product';
import { useTranslator } from '../language/language';
import { Credit } from './credit';
import { asPrepared, formatBasis, nameOf } from './format';
import { ProductPicture } from './product-picture';
import { warningsAbout } from './product-text';
import './product-list.css';

/** The figure at the end of a row. */
export function RowEnergy({ product, unit }: { product: Food; unit: EnergyUnit }): ReactNode {
  const t = useTranslator();
  const [portion] = knownPortions(product);
  const energy = portion && nutrientsIn(product, portion).energy;
  if (!portion || energy === undefined) return <span className="small muted">{t('Calories unknown')}</span>;
  return (
    <span className="lines at-end">
      <strong>{t.energy(energy, unit)}</strong>{' '}
      <span className="small muted">{asPrepared(t, formatBasis(t, product, portion), product.prepared)}</span>{' '}
      {warningsAbout(t, product, unit).length > 0 && <span className="small doubt">{t('may be wrong')}</span>}
    </span>
  );
}

/** Search draws its lists several times at each keystroke, mostly with the same products. */
const ProductRow = memo(function ProductRow({ product, unit }: { product: Product; unit: EnergyUnit }): ReactNode {
  const t = useTranslator();
  return (
    <li>
      <Link className="figure-row product-row" href={`/product/${product.barcode}`}>
        <ProductPicture url={product.pictureUrl} />
        <span className="lines">
          <strong dir="auto">{nameOf(t, product)}</strong>{' '}
          <span className="small muted">{product.source === OWN_SOURCE ? t('Your own figures') : product.brand}</span>
        </span>{' '}
        <RowEnergy product={product} unit={unit} />
      </Link>
    </li>
  );
});

export function ProductList({ products, unit }: { products: readonly Product[]; unit: EnergyUnit }): ReactNode {
  // A search can return one product twice, under two paddings of its code.
  const distinct = [...new Map(products.map((product) => [product.barcode, product])).values()];
  if (distinct.length === 0) return null;
  return (
    <>
      <ul className="card rows">
        {distinct.map((product) => (
          <ProductRow key={product.barcode} product={product} unit={unit} />
        ))}
      </ul>
      <Credit products={distinct} />
    </>
  );
}
