import type { ReactNode } from 'react';
import { Link } from 'wouter';
import type { EnergyUnit } from '../../domain/energy';
import { knownPortions, nutrientsIn } from '../../domain/portion';
import { OWN_SOURCE, type Product } from '../../domain/product';
import { Credit } from './credit';
import { formatEnergy, formatPortion, nameOf } from './format';
import { ProductPicture } from './product-picture';
import { warningsAbout } from './product-text';
import './product-list.css';

function Energy({ product, unit }: { product: Product; unit: EnergyUnit }): ReactNode {
  const [portion] = knownPortions(product);
  const energy = portion && nutrientsIn(product, portion).energy;
  if (!portion || energy === undefined) return <span className="small muted">Calories unknown</span>;
  return (
    <span className="lines at-end">
      <strong>{formatEnergy(energy, unit)}</strong>{' '}
      <span className="small muted">
        per {formatPortion(product, portion)}
        {product.prepared && ', as prepared'}
      </span>{' '}
      {warningsAbout(product, unit).length > 0 && <span className="small doubt">may be wrong</span>}
    </span>
  );
}

export function ProductList({ products, unit }: { products: readonly Product[]; unit: EnergyUnit }): ReactNode {
  // A search can return one product twice, under two paddings of its code.
  const distinct = [...new Map(products.map((product) => [product.barcode, product])).values()];
  if (distinct.length === 0) return null;
  return (
    <>
      <ul className="card rows">
        {distinct.map((product) => (
          <li key={product.barcode}>
            <Link className="product-row" href={`/product/${product.barcode}`}>
              <ProductPicture url={product.pictureUrl} />
              <span className="lines">
                <strong dir="auto">{nameOf(product)}</strong>{' '}
                <span className="small muted">
                  {product.source === OWN_SOURCE ? 'Your own figures' : product.brand}
                </span>
              </span>{' '}
              <Energy product={product} unit={unit} />
            </Link>
          </li>
        ))}
      </ul>
      <Credit products={distinct} />
    </>
  );
}
